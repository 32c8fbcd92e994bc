import type { Evidence } from '$lib/domain/evidence';
import type { Citation, Hypothesis } from '$lib/domain/report';
import type { Concept } from '$lib/domain/topic';
import { findConditions } from '../vocabulary/conditions';
import { readConditionLink } from './condition-links';
import { deniesDrugAction } from './drug-links';
import { attestedActions, type Attested } from './drug-targets';
import type { Relation } from './grammar';
import { isCitable, readPassages, type Passage } from './passages';
import { readPathwayLink } from './pathway-links';

type Link = Hypothesis['links'][number];
type Step = Link & Relation & { sign?: number };

/** A way from a target to the condition, and the drug's action that leads into it. */
interface Route {
  first: Link;
  steps: Step[];
  tested: boolean;
  score: number;
}

const MOST_HYPOTHESES = 3;
const MOST_QUOTES = 3;

/** Chains from the drug to the condition in which every link is a sentence of some record. Best first. */
export function hypothesize(drug: Concept, condition: Concept, records: Evidence[]): Hypothesis[] {
  const passages = records.filter(isCitable).flatMap((record) => readPassages(record, drug, condition));
  const actions = attestedActions(passages);
  if (!actions.length) return [];
  const endings = conditionSteps(passages, condition).filter((step) => !easesSomethingElse(step, records, condition));

  const ranked = actions
    .flatMap((action) => {
      const routes = routesFrom(action, drug, passages, endings).sort((a, b) => b.score - a.score);
      return routes[0] ? [{ action, route: routes[0], routes, score: action.score * routes[0].score }] : [];
    })
    .sort((a, b) => Number(isTarget(b.action)) - Number(isTarget(a.action)) || b.score - a.score);

  const hypotheses: Hypothesis[] = [];
  for (const { action, route, routes } of ranked) {
    const target = action.mechanism.name;
    if (hypotheses.length === MOST_HYPOTHESES || hypotheses.some((told) => covers(told, target))) continue;
    const links = [route.first, ...route.steps].map(({ from, to, relation, citation }) => ({
      from,
      to,
      relation,
      citation,
    }));
    const pathway = route.steps[1]?.from;
    const alike = routes.filter(({ steps }) => steps[1]?.from === pathway).flatMap(({ steps }) => steps);
    hypotheses.push({
      drug: drug.name,
      target,
      ...(pathway && { pathway }),
      effect: condition.name,
      links,
      untested: !routes.some(({ tested }) => tested),
      supporting: oneEach(
        [...links, ...alike, ...action.claims].map(({ citation }) => citation),
        links.length + 1,
      ),
      contradicting: oneEach(
        [...denials(passages, target), ...action.opposed.map(({ citation }) => citation)],
        MOST_QUOTES,
      ),
      nextSearch: [drug.name, target, pathway, condition.name].filter(Boolean).join(' '),
    });
  }
  return hypotheses;
}

function conditionSteps(passages: Passage[], condition: Concept): Step[] {
  return passages.flatMap(({ citation, mentions }) =>
    mentions.flatMap((mention) => {
      const relation = readConditionLink(mention);
      return relation ? [{ ...relation, from: mention.mechanism.name, to: condition.name, citation }] : [];
    }),
  );
}

/** An effect on memory in mice that have the condition is no effect on the condition. */
function easesSomethingElse({ relation, citation }: Step, records: Evidence[], { name }: Concept): boolean {
  if (!relation.includes('mediate')) return false;
  const appraisal = records.find(({ id }) => id === citation.evidenceId)?.appraisal;
  const isAside = appraisal?.condition === name && (appraisal.role === 'mention' || appraisal.caveat === 'other_aim');
  return isAside && findConditions(citation.quote).some(({ concept }) => concept.name !== name);
}

function pathwaySteps(passages: Passage[], target: string): Step[] {
  return passages.flatMap(({ citation, mentions }) =>
    mentions
      .filter(({ mechanism }) => mechanism.name === target && mechanism.kind === 'target')
      .flatMap((source) =>
        mentions.flatMap((mention) => {
          const relation = mention.mechanism.kind === 'pathway' && readPathwayLink(source, mention);
          return relation ? [{ ...relation, from: target, to: mention.mechanism.name, citation }] : [];
        }),
      ),
  );
}

/** A drug that blocks the IL-6 receptor bears on whatever IL-6 does. */
function ligandSteps(target: string, endings: Step[]): Step[] {
  return endings
    .filter(({ from }) => `${from} receptor` === target)
    .map((step) => ({
      ...step,
      from: target,
      relation: `responds to ${step.from}, which ${step.relation}`,
      strength: step.strength * 0.8,
    }));
}

function routesFrom({ mechanism, claims }: Attested, drug: Concept, passages: Passage[], endings: Step[]): Route[] {
  const endingsOf = (name: string): Step[] => endings.filter(({ from }) => from === name);
  // That blocking a target helps is no reason to expect the same of a drug that activates it. Nor is it news that a
  // class which is named for its target acts on the target of its own members.
  const leadsOn = ({ sign = 0, relation }: Step): boolean =>
    sign * claims[0].sign >= 0 && !(claims.some(({ byName }) => byName) && relation.includes('target of drugs'));
  const ways = [
    ...[...endingsOf(mechanism.name), ...ligandSteps(mechanism.name, endings)].filter(leadsOn).map((last) => [last]),
    ...pathwaySteps(passages, mechanism.name).flatMap((step) =>
      endingsOf(step.to)
        // What a target does in a study of neither this drug nor this condition may not hold here.
        .filter((last) => [last, ...claims].some(({ citation }) => citation.evidenceId === step.citation.evidenceId))
        .map((last) => [step, last]),
    ),
  ];
  return ways.map((steps) => {
    const ids = new Set(steps.map(({ citation }) => citation.evidenceId));
    const own = ids.size === 1 ? claims.find(({ citation }) => ids.has(citation.evidenceId)) : undefined;
    const { relation, citation } = own && own.closeness >= claims[0].closeness - 0.25 ? own : claims[0];
    const strength = steps.reduce((product, step) => product * step.strength, 1);
    // A pathway says more, but one pieced together from several records is the easiest to get wrong.
    const detail = steps.length === 1 ? 1 : ids.size === 1 ? 1.2 : 0.6;
    return {
      first: { from: drug.name, to: mechanism.name, relation, citation },
      steps,
      tested: Boolean(own),
      score: strength * detail * (own ? 1.5 : 1),
    };
  });
}

function denials(passages: Passage[], target: string): Citation[] {
  return passages
    .filter(({ mentions }) =>
      mentions.some((mention) => mention.mechanism.name === target && deniesDrugAction(mention)),
    )
    .map(({ citation }) => citation);
}

function covers(hypothesis: Hypothesis, target: string): boolean {
  return hypothesis.pathway === target || hypothesis.target === `${target} receptor`;
}

function oneEach(citations: Citation[], most: number): Citation[] {
  return citations
    .filter(({ evidenceId }, at) => citations.findIndex((other) => other.evidenceId === evidenceId) === at)
    .slice(0, most);
}

function isTarget({ mechanism }: Attested): boolean {
  return mechanism.kind === 'target';
}
