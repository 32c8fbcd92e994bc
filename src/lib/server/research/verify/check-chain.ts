import type { Hypothesis } from '$lib/domain/report';
import type { Concept, Pair } from '$lib/domain/topic';
import { cue } from '../appraise/cue';
import { isCitable } from '../hypothesize/passages';
import { finderFor, type Span } from '../text/mentions';
import { CLAUSE_BREAK, HEDGE } from './cues';
import { locateQuote } from './locate';
import { denies } from './sense';
import type { FindRecord } from './verify';

const RAISES = [
  'activat\\w+',
  'increas\\w+',
  'stimulat\\w+',
  'up-?regulat\\w+',
  'enhanc\\w+',
  'induc\\w+',
  'promot\\w+',
];
const LOWERS = [
  'inhibit\\w+',
  'block\\w+',
  'suppress\\w+',
  'reduc\\w+',
  'decreas\\w+',
  'down-?regulat\\w+',
  'attenuat\\w+',
  'lower\\w*',
];

/** The relations that a link may have, and the words by which its quote must state each. */
const STATED_BY = {
  activates: cue(...RAISES),
  increases: cue(...RAISES),
  inhibits: cue(...LOWERS),
  reduces: cue(...LOWERS),
  'is involved in': cue(
    'involved in',
    'implicated in',
    'contribut\\w+ to',
    'role in',
    'underl\\w+',
    'driv\\w+',
    'hallmark of',
  ),
};
export const RELATIONS = Object.keys(STATED_BY) as (keyof typeof STATED_BY)[];

export interface ProposedLink {
  from: string;
  to: string;
  relation: (typeof RELATIONS)[number];
  id: string;
  quote: string;
}

const NAME = /^[\p{L}\d][\p{L}\d/' -]{1,49}$/u;
const LONGEST_GAP = 80;

/** Checks a model's chain from the drug to the condition. Each link's quote must state it, in that order and direction. */
export function checkChain(
  proposed: ProposedLink[],
  { drug, condition }: Pair,
  find: FindRecord,
): Hypothesis | undefined {
  const between = proposed.slice(0, -1).map(({ to }) => to.trim());
  const [target, pathway] = between;
  if (!target || between.length > 2 || !between.every((name) => NAME.test(name))) return undefined;
  const nodes = [drug, ...between.map((name) => ({ name, synonyms: [], abbreviations: [], known: false })), condition];

  const links: Hypothesis['links'] = [];
  for (const [n, { id, quote, relation }] of proposed.entries()) {
    const [from, to, record] = [nodes[n], nodes[n + 1], find(id)];
    const found = record && isCitable(record) ? locateQuote(record, quote) : undefined;
    if (!from || !to || !record || !found || found.section === 'aim' || found.section === 'methods') return undefined;
    const spans = (concept: Concept): Span[] => finderFor(concept, `${record.title}\n${record.text}`)(found.text);
    if (!states(found.text, spans(from), relation, spans(to))) return undefined;
    links.push({ from: from.name, to: to.name, relation, citation: { evidenceId: id, quote: found.text } });
  }
  const supporting = [...new Map(links.map(({ citation }) => [citation.evidenceId, citation])).values()];
  return {
    drug: drug.name,
    target,
    ...(pathway && { pathway }),
    effect: condition.name,
    links,
    untested: supporting.length > 1,
    supporting,
    contradicting: [],
    nextSearch: nodes.map(({ name }) => name).join(' '),
  };
}

function states(sentence: string, from: Span[], relation: ProposedLink['relation'], to: Span[]): boolean {
  if (/\?|\b(?:whether|if)\b/i.test(sentence)) return false;
  return from.some(({ start, end }) =>
    to.some((object) => {
      const gap = sentence.slice(end, object.start).toLowerCase();
      if (gap.length > LONGEST_GAP || CLAUSE_BREAK.test(gap) || HEDGE.test(gap) || /\bby\b/.test(gap)) return false;
      const stated = [
        ...new Set(RELATIONS.filter((each) => STATED_BY[each].test(gap)).map((each) => STATED_BY[each].source)),
      ];
      // "Blocking X reduces Y" says the opposite of "X reduces Y".
      const lead = sentence.slice(Math.max(0, start - 25), start).toLowerCase();
      const isInverted = STATED_BY.inhibits.test(lead) || /\b(?:loss|deletion|deficien|knock)/.test(lead + gap);
      return (
        stated.length === 1 && STATED_BY[relation].test(gap) && !isInverted && !denies(sentence.slice(0, object.end))
      );
    }),
  );
}
