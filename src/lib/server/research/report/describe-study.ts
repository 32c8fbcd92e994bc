import { isStruck, type Appraised, type Evidence } from '$lib/domain/evidence';
import { CAVEAT_LABELS, DESIGN_LABELS, FLAG_LABELS, PARAPHRASE_LABEL } from '$lib/domain/labels';
import { counted, capitalised } from '$lib/domain/words';
import { isDirect } from '../weigh/grade';
import type { Registered } from '../weigh/registry';
import { traitsOf, yearOf } from '../weigh/traits';
import { figure } from './wording';

function kindOf(record: Appraised): string {
  const { design } = record.appraisal;
  const { metaAnalysis, pools, secondaryAnalysis, pilot } = traitsOf(record);
  if (design === 'systematic_review') {
    const kind = metaAnalysis ? 'meta-analysis' : 'systematic review';
    const contents = { trials: 'trials', observational: 'observational studies', preclinical: 'animal studies' };
    return pools && pools !== 'both' ? `${kind} of ${contents[pools]}` : kind;
  }
  if (design === 'rct' && secondaryAnalysis) return 'secondary analysis of a randomised trial';
  if (secondaryAnalysis && (design === 'observational' || design === 'nonrandomized_trial'))
    return 'secondary analysis';
  if (design === 'rct' && pilot) return 'pilot randomised trial';
  return design === 'other' ? 'study' : DESIGN_LABELS[design].toLowerCase();
}

/** In mid-sentence: "a randomised trial (4,716 participants, 2020)". */
export function studyPhrase(record: Appraised): string {
  const kind = kindOf(record);
  const facts = [...sizeAndYear(record), ...(record.flags.includes('preprint') ? ['preprint'] : [])];
  return `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}${facts.length ? ` (${facts.join(', ')})` : ''}`;
}

/** Before a quote: "Randomised trial, 4,716 participants, 2020". */
export function studyHeading(record: Appraised): string {
  const kind = record.trial ? `${kindOf(record)} in the registry` : kindOf(record);
  const indirect = record.appraisal.weight > 0 || isStruck(record) ? indirectness(record, 'indirect evidence') : [];
  return capitalised([kind, ...sizeAndYear(record), ...indirect].join(', ')) + standing(record);
}

/** The mark and its reason, or nothing for a study of the question itself. */
export function indirectness(record: Appraised, mark: string): string[] {
  if (isDirect(record)) return [];
  const { caveat } = record.appraisal;
  return [caveat ? `${mark} (${CAVEAT_LABELS[caveat]})` : mark];
}

/** "NCT01234567, phase 3, 300 planned, recruiting". */
export function trialHeading(record: Registered): string {
  const { phases, enrollment, status, studyType } = record.trial;
  const phase = phases.flatMap((name) => /\d/.exec(name) ?? []).join('/');
  const size =
    enrollment?.count &&
    `${figure(enrollment.count)} ${enrollment.actual ? 'enrolled' : /^(NOT_YET_)?RECRUITING$/.test(status) ? 'planned' : 'planned or enrolled'}`;
  const state = status.toLowerCase().replace('active_', 'active, ').replaceAll('_', ' ');
  const kind = studyType === 'OBSERVATIONAL' ? 'observational' : phase && `phase ${phase}`;
  return [record.ids.nct, kind, size, state, ...indirectness(record, 'indirect')].filter(Boolean).join(', ');
}

/** What a reader must know before trusting the record's words: " (preprint, not peer-reviewed)". */
export function standing(record: Evidence): string {
  const marks = [...record.flags.map((flag) => FLAG_LABELS[flag]), ...(record.paraphrase ? [PARAPHRASE_LABEL] : [])];
  return marks.length ? ` (${marks.join('; ').toLowerCase()})` : '';
}

function sizeAndYear(record: Appraised): string[] {
  const { participants } = record.appraisal;
  const year = record.trial ? undefined : yearOf(record);
  return [...(participants ? [counted(participants, 'participant')] : []), ...(year ? [String(year)] : [])];
}
