import type { VerdictLabel } from '$lib/domain/report';
import type { Pair } from '$lib/domain/topic';
import { isApprovedFor } from '../vocabulary/drugs';
import type { Dossier } from '../weigh/dossier';
import { MIN_DIRECTNESS } from '../weigh/grade';
import { isStruck } from '../weigh/traits';

const MOST_CANDIDATES = 10;
const MOST_APPROVED = 5;
const LABEL_ORDER: VerdictLabel[] = ['supported', 'promising', 'mixed', 'insufficient', 'not_supported'];

export function isApproved({ drug, condition }: Pair): boolean {
  return isApprovedFor(drug, condition);
}

/** The candidates of an open question that have most behind them: new uses first, then those already approved. */
export function shortlist(dossiers: Dossier[]): Dossier[] {
  const studied = dossiers
    .map((dossier) => ({ dossier, interest: interestIn(dossier) }))
    .filter(({ interest }) => interest > 0)
    .sort((a, b) => b.interest - a.interest || nameOf(a.dossier).localeCompare(nameOf(b.dossier)))
    .map(({ dossier }) => dossier);
  return [
    ...studied.filter(({ pair }) => !isApproved(pair)).slice(0, MOST_CANDIDATES),
    ...studied.filter(({ pair }) => isApproved(pair)).slice(0, MOST_APPROVED),
  ];
}

export function bestFirst(dossiers: Dossier[]): Dossier[] {
  return [...dossiers].sort(
    (a, b) =>
      Number(isApproved(a.pair)) - Number(isApproved(b.pair)) ||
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

function nameOf({ pair }: Dossier): string {
  return `${pair.drug.name} ${pair.condition.name}`;
}
