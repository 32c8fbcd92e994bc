import { isRatio } from '../evidence';
import { onScale, type Estimate } from './random-effects';

export interface Axis {
  /** Where a value lies, from 0 to 1, or beyond those where it is off the axis. */
  place: (value: number) => number;
  none: number;
  ticks: number[];
}

const RATIO_REACHES = [2, 4, 10, 20, 100];
const DIFFERENCE_STEPS = [1, 2, 3, 5, 10];

/** An axis with no effect at its middle. It holds every estimate, but one very wide interval may run off its end. */
export function axisFor(estimates: [Estimate, ...Estimate[]]): Axis {
  const [{ measure }] = estimates;
  const distance = (value: number): number => Math.abs(onScale(measure, value));
  const furthest = Math.max(...estimates.map(({ value }) => distance(value)));
  const widest = Math.max(...estimates.flatMap(({ low, high }) => [distance(low), distance(high)]));
  const end = isRatio(measure)
    ? (RATIO_REACHES.find((reach) => Math.log(reach) >= Math.max(furthest, Math.min(widest, Math.log(10)))) ??
      10 ** Math.ceil(furthest / Math.LN10))
    : roundedUp(widest);
  const none = isRatio(measure) ? 1 : 0;
  return {
    place: (value) => 0.5 + onScale(measure, value) / (2 * distance(end)),
    none,
    ticks: [isRatio(measure) ? 1 / end : -end, none, end],
  };
}

function roundedUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number(((DIFFERENCE_STEPS.find((step) => step * power >= value) ?? 10) * power).toPrecision(1));
}
