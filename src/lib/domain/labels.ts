import type { Caveat, Design, Flag, Role, SourceName, Stance } from './evidence';
import type { Certainty, VerdictLabel } from './report';

export const SOURCE_LABELS: Record<SourceName, string> = {
  pubmed: 'PubMed',
  clinicaltrials: 'ClinicalTrials.gov',
  europepmc: 'Europe PMC',
  biorxiv: 'bioRxiv',
  medrxiv: 'medRxiv',
  web: 'Web search',
  opentargets: 'Open Targets',
  library: 'Library',
  sample: 'Sample library',
};

export const DESIGN_LABELS: Record<Design, string> = {
  systematic_review: 'Systematic review',
  rct: 'Randomised trial',
  nonrandomized_trial: 'Non-randomised trial',
  observational: 'Observational study',
  case_report: 'Case report',
  animal: 'Animal study',
  in_vitro: 'Laboratory study',
  review: 'Review',
  protocol: 'Protocol',
  other: 'Other',
};

export const STANCE_LABELS: Record<Stance, string> = {
  benefit: 'Benefit',
  no_effect: 'No effect',
  harm: 'Harm',
  unclear: 'Unclear',
};

export const ROLE_LABELS: Record<Role, string> = {
  treatment: 'Tests the drug',
  comparator: 'The drug is the comparator',
  background: 'The drug is background therapy',
  side_effect: 'The condition is a side effect',
  mention: 'Mentions the drug in passing',
  off_topic: 'Not about this drug and condition',
};

/** In mid-sentence. */
export const CAVEAT_LABELS: Record<Caveat, string> = {
  other_aim: 'another question',
  combination: 'studied with other treatments',
  other_people: 'in subjects not chosen for this condition',
  related_condition: 'a related condition',
  prevention: 'prevention, not treatment',
  treatment: 'treatment, not prevention',
  safety: 'a study of safety',
  reanalysis: 'a re-analysis',
  active_control: 'compared with another treatment or dose',
};

export const FLAG_LABELS: Record<Flag, string> = {
  preprint: 'Preprint, not peer-reviewed',
  retracted: 'Retracted',
  withdrawn: 'Withdrawn',
  concern: 'Expression of concern',
  stopped: 'Stopped early',
};

export const VERDICT_LABELS: Record<VerdictLabel, string> = {
  supported: 'Supported',
  promising: 'Promising',
  mixed: 'Mixed',
  not_supported: 'Not supported',
  insufficient: 'Insufficient evidence',
};

export const CERTAINTY_LABELS: Record<Certainty, string> = {
  high: 'high',
  moderate: 'moderate',
  low: 'low',
  very_low: 'very low',
};

export const PARAPHRASE_LABEL = 'Model-written paraphrase';

export const DISCLAIMER = 'An automatic reading of abstracts: not a GRADE assessment, and not medical advice.';

export function describePlace(place: number): string {
  return `The server is busy. Your question is ${place === 1 ? 'next' : `number ${place}`} in the queue.`;
}
