import type { Strength } from '$lib/domain/assessment';
import type { Appraised } from '$lib/domain/evidence';
import type { Certainty, VerdictLabel } from '$lib/domain/report';
import { balanceOf, type Balance } from './balance';
import { isLaboratory, isPeerReviewed, isRandomised, traitsOf } from './traits';

export type Tier = 'randomised' | 'observational' | 'laboratory';

export interface Grade {
  label: VerdictLabel;
  certainty: Certainty;
  strength: Strength;
  /** The kind of evidence that decided, and how it stood. */
  tier: Tier;
  balance: Balance;
}

/** A record less direct than this is shown, but decides nothing. */
export const MIN_DIRECTNESS = 0.45;

/** Below this a study tests a neighbouring question, which can give a sign of benefit but not establish it. */
export const ESTABLISHING_DIRECTNESS = 0.7;

// Masses are on the scale of `Balance.mass`.
const DECISIVE_MASS = 0.1;
const ESTABLISHING_MASS = 0.35;
const MODERATE_MASS = 0.45;
const HIGH_MASS = 1.5;
const LARGE_STUDY_WEIGHT = 0.65;
const AGREEMENT = 0.7;
/** The agreement needed where the other side's best study is of like weight. */
const CONSENSUS = 0.85;
const LIKE_WEIGHT = 0.85;
/** Below this summed weight (a case report or two, one animal study) nothing is concluded. */
const LEAST_WEIGHT = 0.07;
/** A pilot trial or a single cohort that finds nothing has not shown that there is nothing to find. */
const LEAST_WEIGHT_AGAINST = 0.45;

export function isDirect({ appraisal }: Appraised): boolean {
  return appraisal.directness >= ESTABLISHING_DIRECTNESS;
}

/** Gives the verdict for records that are already weighed and sorted, heaviest first. */
export function grade(records: Appraised[]): Grade {
  const counted = records.filter(({ appraisal }) => appraisal.weight > 0 && appraisal.directness >= MIN_DIRECTNESS);
  const randomised = balanceOf(counted.filter(isRandomised));
  if (randomised.mass >= DECISIVE_MASS) return gradeRandomised(randomised);

  const inPeople = counted.filter((record) => !isLaboratory(record));
  const useLaboratory = summedWeight(inPeople) < LEAST_WEIGHT;
  const deciding = useLaboratory ? counted : inPeople;
  const balance = balanceOf(deciding);
  const lead = deciding[0];
  const tier = lead && isRandomised(lead) ? 'randomised' : useLaboratory ? 'laboratory' : 'observational';
  const label = summedWeight(deciding) < LEAST_WEIGHT ? 'insufficient' : labelWeak(balance, tier);
  const certainty =
    tier === 'randomised' && label === 'promising' && balance.mass > DECISIVE_MASS / 3 ? 'low' : 'very_low';
  return { label, certainty, strength: 'weak', tier, balance };
}

function gradeRandomised(balance: Balance): Grade {
  const label = labelRandomised(balance);
  const side = label === 'not_supported' ? balance.against : balance.for;
  const agreement = Math.max(balance.share, 1 - balance.share);
  const decided = label === 'supported' || label === 'not_supported';
  const replicated = side.filter(({ appraisal }) => appraisal.weight >= LARGE_STUDY_WEIGHT).length >= 2;

  let certainty: Certainty = 'low';
  if (decided && balance.mass >= MODERATE_MASS) certainty = 'moderate';
  if (decided && balance.mass >= HIGH_MASS && agreement >= 0.9 && replicated) certainty = 'high';
  const strength = balance.mass >= HIGH_MASS / 2 ? 'strong' : 'moderate';
  return { label, certainty, strength, tier: 'randomised', balance };
}

function labelRandomised(balance: Balance): VerdictLabel {
  const helps = balance.share > 0.5;
  const [leading, trailing] = helps ? [balance.for, balance.against] : [balance.against, balance.for];
  const agreement = helps ? balance.share : 1 - balance.share;
  const matched = (trailing[0]?.appraisal.weight ?? 0) >= (leading[0]?.appraisal.weight ?? 0) * LIKE_WEIGHT;
  if (agreement < (matched ? CONSENSUS : AGREEMENT)) return 'mixed';
  if (!helps) return 'not_supported';
  return establishesBenefit(balance.for) ? 'supported' : 'promising';
}

/** A meta-analysis of trials, one large trial, or several that agree, none of them indirect or a preprint. */
function establishesBenefit(records: Appraised[]): boolean {
  const firm = records.filter((record) => (isPeerReviewed(record) || record.trial) && isDirect(record));
  const trials = firm.filter((record) => record.appraisal.design === 'rct' && !traitsOf(record).secondaryAnalysis);
  const large = firm.some(({ appraisal }) => appraisal.weight >= LARGE_STUDY_WEIGHT);
  return (large || trials.length >= 3) && balanceOf(firm).mass >= ESTABLISHING_MASS;
}

function labelWeak({ share, against }: Balance, tier: Tier): VerdictLabel {
  if (share >= AGREEMENT - 0.05) return 'promising';
  if (tier === 'laboratory') return 'insufficient';
  if (share > 1 - CONSENSUS) return 'mixed';
  return summedWeight(against) >= LEAST_WEIGHT_AGAINST ? 'not_supported' : 'insufficient';
}

function summedWeight(records: Appraised[]): number {
  return records.reduce((sum, { appraisal }) => sum + appraisal.weight, 0);
}
