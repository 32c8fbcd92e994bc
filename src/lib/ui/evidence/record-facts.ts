import { counted } from '$lib/domain/words';
import type { Effect, Evidence, Stance, Trial } from '$lib/domain/evidence';
import { DESIGN_LABELS } from '$lib/domain/labels';

const AUTHORS_SHOWN = 3;

export function strongestFirst(evidence: Evidence[]): Evidence[] {
  const weight = (record: Evidence): number => record.appraisal?.weight ?? 0;
  return [...evidence].sort((a, b) => weight(b) - weight(a) || b.relevance - a.relevance);
}

/** What kind of study it is, how large and how recent: "Randomised trial · 240 participants · 2021". */
export function studyLine(record: Evidence): string {
  const { appraisal, trial, date } = record;
  const design = appraisal && appraisal.design !== 'other' ? DESIGN_LABELS[appraisal.design] : '';
  const kind = trial ? ['Registered study', trialPhase(trial), trialStatus(trial)] : [design];
  return [...kind, size(record), date?.slice(0, 4)].filter(Boolean).join(' · ');
}

export function byline({ authors, venue }: Evidence): string {
  const names = authors.slice(0, AUTHORS_SHOWN).join(', ') + (authors.length > AUTHORS_SHOWN ? ' et al.' : '');
  return [names, venue].filter(Boolean).join(' · ');
}

export function identifiers({ ids }: Evidence): string {
  return [ids.pmid && `PMID ${ids.pmid}`, ids.nct, ids.doi && `DOI ${ids.doi}`].filter(Boolean).join(' · ');
}

export function effectLine({ measure, value, level, low, high, outcome }: Effect): string {
  return `${measure} ${value} (${level}% interval ${low} to ${high})${outcome ? `, ${outcome}` : ''}`;
}

/** A stance means something only where the record tests the drug. */
export const stanceOf = ({ appraisal }: Evidence): Stance | undefined =>
  appraisal?.role === 'treatment' ? appraisal.stance : undefined;

export const sizeOf = ({ trial, appraisal }: Evidence): number | undefined =>
  trial?.enrollment?.count ?? appraisal?.participants;

/** A registry entry may not say what its count is, so only a trial that has yet to fill is known to have a target. */
export const isPlannedSize = ({ trial }: Evidence): boolean =>
  trial?.enrollment?.actual === false && /^(?:(?:NOT_YET_)?RECRUITING|ENROLLING_BY_INVITATION)$/.test(trial.status);

function size(record: Evidence): string {
  const count = sizeOf(record);
  return count === undefined ? '' : `${counted(count, 'participant')}${isPlannedSize(record) ? ' planned' : ''}`;
}

function trialPhase({ phases }: Trial): string {
  const numbers = phases.flatMap((phase) => /\d/.exec(phase) ?? []);
  if (!numbers.length) return '';
  return `${phases.includes('EARLY_PHASE1') ? 'Early phase' : 'Phase'} ${numbers.join('/')}`;
}

function trialStatus({ status }: Trial): string {
  if (status === 'UNKNOWN') return 'Status unknown';
  if (status === 'ACTIVE_NOT_RECRUITING') return 'Active, not recruiting';
  return status.charAt(0) + status.slice(1).toLowerCase().replaceAll('_', ' ');
}
