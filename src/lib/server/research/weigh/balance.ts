import type { Appraised } from '$lib/domain/evidence';
import { isAgainst, yearOf } from './traits';

export interface Balance {
  /** Heaviest first. */
  for: Appraised[];
  against: Appraised[];
  /** How much evidence there is. One direct trial of about 1,250 people is 1, and one of 100 is about 0.16. */
  mass: number;
  /** The part of that mass which shows benefit, from 0 to 1. */
  share: number;
}

/**
 * Cubing a weight makes it grow roughly as the number of participants does, so that many small studies cannot outvote
 * one large one.
 */
const massOf = (records: Appraised[]): number => records.reduce((sum, { appraisal }) => sum + appraisal.weight ** 3, 0);

const shareOf = (records: Appraised[]): number =>
  massOf(records.filter((record) => !isAgainst(record))) / (massOf(records) || 1);

/**
 * Sets studies with a weight against each other. An abstract does not list the studies that a review pooled, so
 * reviews are taken to overlap each other and every study up to the newest review's year: they are second readings
 * of that evidence, and add nothing to its mass. Later studies add their own.
 */
export function balanceOf(records: Appraised[]): Balance {
  const reviews = records.filter(({ appraisal }) => appraisal.design === 'systematic_review');
  const studies = records.filter((record) => !reviews.includes(record));
  const reviewedUpTo = Math.max(-Infinity, ...reviews.map((review) => yearOf(review) ?? Infinity));
  const later = studies.filter((study) => (yearOf(study) ?? 0) > reviewedUpTo);
  const reviewed = studies.filter((study) => !later.includes(study));

  const reviewMass = Math.max(0, ...reviews.map((review) => massOf([review])));
  const reviewedMass = massOf(reviewed);
  const overlapMass = Math.max(reviewMass, reviewedMass);
  const overlapShare =
    (reviewMass * shareOf(reviews) + reviewedMass * shareOf(reviewed)) / (reviewMass + reviewedMass || 1);

  const mass = overlapMass + massOf(later);
  return {
    for: records.filter((record) => !isAgainst(record)),
    against: records.filter(isAgainst),
    mass,
    share: (overlapMass * overlapShare + massOf(later) * shareOf(later)) / (mass || 1),
  };
}
