import type { Decimal } from './decimal';
import { grim, scaleOf, type Claim } from './grim';

/** Which values are possible for which sample sizes, around a claim's own. */
export interface Neighbourhood {
  sizes: bigint[];
  /** The highest value first. */
  rows: { value: Decimal; possible: boolean[] }[];
}

const SIZES = 41;
const VALUES = 21;

export function neighbourhoodOf(claim: Claim): Neighbourhood {
  const smallest = claim.people - BigInt(SIZES >> 1);
  const sizes = Array.from({ length: SIZES }, (_, at) => (smallest < 1n ? 1n : smallest) + BigInt(at));
  const rows = Array.from({ length: VALUES }, (_, at) => claim.value.units + BigInt((VALUES >> 1) - at))
    .filter((units) => !claim.percentage || (units >= 0n && units <= scaleOf(claim)))
    .map((units) => {
      const value = { ...claim.value, units };
      return { value, possible: sizes.map((people) => grim({ ...claim, value, people }).outcome !== 'impossible') };
    });
  return { sizes, rows };
}
