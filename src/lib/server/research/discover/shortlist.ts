import type { VerdictLabel } from '$lib/domain/report';
import type { Pair } from '$lib/domain/topic';
import { isStruck } from '$lib/domain/evidence';
import { isApprovedFor } from '../vocabulary/drugs';
import type { TopicFacts } from '../vocabulary/enrich';
import type { Dossier } from '../weigh/dossier';
import { MIN_DIRECTNESS } from '../weigh/grade';

const MOST_CANDIDATES = 8;
/** What has been tried and failed is worth knowing, but must not crowd out what might work. */
const MOST_FAILED = 4;
const LABEL_ORDER: VerdictLabel[] = ['supported', 'promising', 'mixed', 'insufficient', 'not_supported'];

export function isApproved({ drug, condition }: Pair, facts: TopicFacts = {}): boolean {
  return (
    isApprovedFor(drug, condition) ||
    Boolean(facts.drug?.approvedFor.includes(condition.name)) ||
    Boolean(facts.condition?.drugs.some(({ name, approved }) => approved && name === drug.name))
  );
}

/** The repurposing candidates of an open question that have most behind them. */
export function shortlist(dossiers: Dossier[], facts: TopicFacts): Dossier[] {
  const fresh = mostStudiedFirst(dossiers.filter(({ pair }) => !isApproved(pair, facts))).filter(
    (dossier, n, all) => !all.slice(0, n).some((earlier) => ridesOn(dossier, earlier)),
  );
  return [
    ...fresh.filter(({ label }) => label !== 'not_supported').slice(0, MOST_CANDIDATES),
    ...fresh.filter(({ label }) => label === 'not_supported').slice(0, MOST_FAILED),
  ];
}

/** Approved uses get no verdict: a search for new uses is no fair test of them. */
export function approvedUses(dossiers: Dossier[], facts: TopicFacts): Pair[] {
  return mostStudiedFirst(dossiers.filter(({ pair }) => isApproved(pair, facts))).map(({ pair }) => pair);
}

function mostStudiedFirst(dossiers: Dossier[]): Dossier[] {
  return dossiers
    .map((dossier) => ({ dossier, interest: interestIn(dossier) }))
    .filter(({ interest }) => interest > 0)
    .sort((a, b) => b.interest - a.interest || nameOf(a.dossier).localeCompare(nameOf(b.dossier)))
    .map(({ dossier }) => dossier);
}

export function bestFirst(dossiers: Dossier[]): Dossier[] {
  return [...dossiers].sort(
    (a, b) =>
      LABEL_ORDER.indexOf(a.label) - LABEL_ORDER.indexOf(b.label) ||
      b.balance.mass * b.balance.share - a.balance.mass * a.balance.share,
  );
}

/** Signs of benefit count most. A trial under way or a null result still earns a place where there is room. */
function interestIn({ relevant }: Dossier): number {
  return relevant
    .filter((record) => record.source !== 'web' && !isStruck(record))
    .filter(({ appraisal }) => appraisal.directness >= MIN_DIRECTNESS && appraisal.design !== 'review')
    .map(({ appraisal, trial }) => appraisal.weight * (appraisal.stance === 'benefit' ? 1 : 0.5) + (trial ? 0.03 : 0))
    .sort((a, b) => b - a)
    .reduce((sum, value, rank) => sum + value / (rank + 1), 0);
}

/** A candidate with no leading study of its own is part of another: a booster given with a drug, or a subtype. */
function ridesOn(dossier: Dossier, other: Dossier): boolean {
  const leading = dossier.relevant.slice(0, 3);
  return dossier.label === other.label && leading.every(({ id }) => other.relevant.some((record) => record.id === id));
}

function nameOf({ pair }: Dossier): string {
  return `${pair.drug.name} ${pair.condition.name}`;
}
