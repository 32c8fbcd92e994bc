import { isStruck, type Appraised } from '$lib/domain/evidence';
import { CAVEAT_LABELS } from '$lib/domain/labels';
import { traitsOf } from './traits';
import WEIGHTS from './weights.json';

export interface Weighing {
  weight: number;
  discounted?: string;
}

interface SizeScale {
  atTen: number;
  perTenfold: number;
  floor: number;
  ceiling?: number;
  sizeUnknown: number;
}

/** A record's weight on its own, by design, size, directness and standing. */
export function weighRecord(record: Appraised): Weighing {
  const { role, stance, design, directness, caveat } = record.appraisal;
  if (record.appraisal.excluded) return none('Excluded by the reader.');
  if (isStruck(record))
    return none(`${record.flags.includes('retracted') ? 'Retracted' : 'Withdrawn'} work carries no weight.`);
  if (record.source === 'web') return none('Web pages never move a verdict.');
  if (role !== 'treatment') return { weight: 0 };
  if (record.trial && stance === 'unclear')
    return record.trial.hasResults ? { weight: 0 } : none('No results are posted.');
  if (design === 'protocol' && !record.trial) return none('A protocol has no results.');
  if (design === 'review') return none('A narrative review restates other studies.');
  if (stance === 'unclear') return { weight: 0 };
  if (design === 'other') return none('Its design could not be told.');

  const discounts = discountsOf(record);
  const weight = discounts.reduce((product, [factor]) => product * factor, byDesign(record) * directness);
  const reasons = discounts.map(([, reason]) => reason);
  if (caveat) reasons.push(`it bears on the question only indirectly (${CAVEAT_LABELS[caveat]})`);
  return {
    weight: Math.round(weight * 1000) / 1000,
    discounted: reasons.length ? `Weighed less: ${reasons.join('; ')}.` : undefined,
  };
}

function none(discounted: string): Weighing {
  return { weight: 0, discounted };
}

function byDesign(record: Appraised): number {
  const { design, participants } = record.appraisal;
  switch (design) {
    case 'rct':
      return bySize(WEIGHTS.trial, participants);
    case 'systematic_review':
      return byContents(record);
    case 'nonrandomized_trial':
    case 'observational':
      return bySize(WEIGHTS.comparative, participants);
    case 'case_report':
    case 'animal':
    case 'in_vitro':
      return WEIGHTS.flat[design];
    default:
      return 0;
  }
}

function byContents(review: Appraised): number {
  const { pools, metaAnalysis } = traitsOf(review);
  if (pools === 'preclinical') return WEIGHTS.flat.animal;
  if (pools !== 'trials' && pools !== 'both') return WEIGHTS.reviewOfObservational * (metaAnalysis ? 1 : 0.6);
  const ofTrials = metaAnalysis
    ? bySize(WEIGHTS.metaAnalysis, review.appraisal.participants)
    : WEIGHTS.reviewOfTrialsWithoutPooling;
  return pools === 'both' ? ofTrials * WEIGHTS.reviewOfMixedDesigns : ofTrials;
}

function bySize(scale: SizeScale, participants: number | undefined): number {
  if (!participants) return scale.sizeUnknown;
  const weight = scale.atTen + scale.perTenfold * Math.log10(participants / 10);
  return Math.min(scale.ceiling ?? 1, Math.max(scale.floor, weight));
}

function discountsOf(record: Appraised): [factor: number, reason: string][] {
  const { factors } = WEIGHTS;
  const { design } = record.appraisal;
  const traits = traitsOf(record);
  const discounts: [boolean, number, string][] = [
    [record.flags.includes('preprint'), factors.preprint, 'it is not peer-reviewed'],
    [record.flags.includes('concern'), factors.concern, 'it is under an expression of concern'],
    [design === 'rct' && traits.secondaryAnalysis, factors.secondaryAnalysis, 'it is a secondary analysis'],
    [design === 'rct' && traits.pilot, factors.pilot, 'it is a pilot study'],
    [design === 'nonrandomized_trial' && !traits.controlled, factors.uncontrolled, 'it has no control group'],
  ];
  return discounts.filter(([applies]) => applies).map(([, factor, reason]) => [factor, reason]);
}
