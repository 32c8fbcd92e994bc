import { absolute, floorDivide, type Decimal } from './decimal';

/** A reported mean of whole-number scores, or a percentage of a count. */
export interface Claim {
  value: Decimal;
  people: bigint;
  /** How many scores are averaged for each person. */
  items: bigint;
  percentage: boolean;
}

/** A whole-number total, and what it would be reported as. */
export interface Total {
  total: bigint;
  value: Decimal;
}

export type Finding =
  | { outcome: 'untestable' }
  | { outcome: 'possible'; total: bigint; half: boolean }
  | { outcome: 'impossible'; below: Total; above: Total };

/** Brown and Heathers's test, in whole numbers throughout. An exact half may have been rounded either way. */
export function grim(claim: Claim): Finding {
  const { value } = claim;
  const [scores, scale] = [scoresOf(claim), scaleOf(claim)];
  if (!canFail(scores, scale)) return { outcome: 'untestable' };

  const lower = floorDivide(value.units * scores, scale);
  for (const total of [lower, lower + 1n]) {
    const twiceTheGap = 2n * absolute(total * scale - value.units * scores);
    if (twiceTheGap <= scores) return { outcome: 'possible', total, half: twiceTheGap === scores };
  }
  const halfUp = (total: bigint): bigint => floorDivide(2n * total * scale + scores, 2n * scores);
  return {
    outcome: 'impossible',
    below: { total: lower, value: { ...value, units: halfUp(lower) } },
    above: { total: lower + 1n, value: { ...value, units: -halfUp(-lower - 1n) } },
  };
}

export const scoresOf = ({ people, items }: Claim): bigint => people * items;

/** How many printed units make a total of 1 for a single score. */
export const scaleOf = ({ value, percentage }: Claim): bigint => 10n ** BigInt(value.decimals + (percentage ? 2 : 0));

/** With halves rounded both ways, every value can be possible even with fewer scores than units, as with 80 and 100. */
function canFail(scores: bigint, scale: bigint): boolean {
  const step = commonDivisor(scores, scale);
  return 2n * (scale / step / 2n) * step > scores;
}

function commonDivisor(a: bigint, b: bigint): bigint {
  return b ? commonDivisor(b, a % b) : a;
}
