import { isRatio, type Effect } from '../evidence';

export type Estimate = Pick<Effect, 'measure' | 'value' | 'low' | 'high' | 'level'>;

export interface Pooled extends Estimate {
  /** The variance between trials, on the log scale for a ratio. */
  tauSquared: number;
  /** In per cent. */
  iSquared: number;
}

/** Where an estimate is roughly normal: a ratio's logarithm, or a difference as it is. */
export const onScale = (measure: Effect['measure'], value: number): number =>
  isRatio(measure) ? Math.log(value) : value;

/** DerSimonian and Laird's random-effects mean of two or more estimates of one measure, with a 95% interval. */
export function poolRandomEffects(estimates: [Estimate, ...Estimate[]]): Pooled {
  const [{ measure }] = estimates;
  const trials = estimates.map(({ value, low, high, level }) => ({
    effect: onScale(measure, value),
    variance: ((onScale(measure, high) - onScale(measure, low)) / (2 * criticalValue(level))) ** 2,
  }));
  const weighted = (between: number, term: (effect: number, weight: number) => number): number =>
    trials.reduce((total, { effect, variance }) => total + term(effect, 1 / (variance + between)), 0);
  const totalWeight = (between: number): number => weighted(between, (_, weight) => weight);
  const mean = (between: number): number =>
    weighted(between, (effect, weight) => effect * weight) / totalWeight(between);

  const fixed = mean(0);
  const q = weighted(0, (effect, weight) => weight * (effect - fixed) ** 2);
  const excess = Math.max(0, q - (trials.length - 1));
  const tauSquared = excess / (totalWeight(0) - weighted(0, (_, weight) => weight ** 2) / totalWeight(0));
  const centre = mean(tauSquared);
  const margin = criticalValue(95) / Math.sqrt(totalWeight(tauSquared));
  const back = (value: number): number => (isRatio(measure) ? Math.exp(value) : value);
  return {
    measure,
    value: back(centre),
    low: back(centre - margin),
    high: back(centre + margin),
    level: 95,
    tauSquared,
    iSquared: excess ? (100 * excess) / q : 0,
  };
}

/** How many standard errors a two-sided interval of this level reaches on each side. */
function criticalValue(level: number): number {
  let [low, high] = [0, 6];
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (centralArea(middle) < level / 100) low = middle;
    else high = middle;
  }
  return low;
}

/** The normal curve's area within ±z, by a series whose terms are all positive. */
function centralArea(z: number): number {
  let [term, total] = [z, z];
  for (let odd = 3; term > total * Number.EPSILON; odd += 2) {
    term *= (z * z) / odd;
    total += term;
  }
  return total * Math.sqrt(2 / Math.PI) * Math.exp((-z * z) / 2);
}
