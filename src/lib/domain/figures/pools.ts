import type { Appraised, Effect } from '../evidence';
import { onScale, poolRandomEffects, type Pooled } from './random-effects';
import { outcomeKey } from './same-outcome';

export interface Result {
  study: Appraised;
  effect: Effect;
}

export interface Pool {
  members: Result[];
  pooled: Pooled;
}

/** How far an estimate may lie from the middle of its interval, as a share of the interval. */
const MOST_SKEW = 0.12;

/** Pools the independent randomised trials, among results that carry weight, that measured the same thing. */
export function poolsOf(results: Result[]): Pool[] {
  const groups = new Map<string, Result[]>();
  for (const result of results.filter(isPoolable)) {
    const key = outcomeKey(result.effect, result.study.text);
    if (!key) continue;
    const group = groups.get(key) ?? [];
    if (group.every((other) => trialOf(other) !== trialOf(result))) groups.set(key, [...group, result]);
  }
  return [...groups.values()].flatMap((members) => {
    const [first, ...rest] = members.map(({ effect }) => effect);
    return first && rest.length && faceOneWay(members)
      ? [{ members, pooled: poolRandomEffects([first, ...rest]) }]
      : [];
  });
}

/** A discount marks a secondary analysis, a pilot, a preprint or a paper under concern. */
function isPoolable(result: Result): boolean {
  const { design, discounted } = result.study.appraisal;
  return design === 'rct' && !discounted && Boolean(trialOf(result)) && givesStandardError(result.effect);
}

/** Only a registration shows that two papers report different trials. One that names several may have merged them. */
function trialOf({ study: { ids, trialIds = [] } }: Result): string | undefined {
  return trialIds.length > 1 ? undefined : (ids.nct ?? trialIds[0]);
}

function givesStandardError({ measure, value, low, high, level, quote }: Effect): boolean {
  const [from, to] = [onScale(measure, low), onScale(measure, high)];
  const skew = Math.abs((onScale(measure, value) - from) / (to - from) - 0.5);
  return skew <= MOST_SKEW && level >= 80 && level < 100 && !/credible|\bCrI\b|posterior|one-sided/i.test(quote);
}

/** Benefit on both sides of no effect means that some trial gave control against drug, or scored the other way. */
function faceOneWay(members: Result[]): boolean {
  const goodSides = members.flatMap(({ study: { appraisal }, effect }) => {
    const side = Math.sign(onScale(effect.measure, effect.value));
    return appraisal.stance === 'no_effect' ? [] : [appraisal.stance === 'benefit' ? side : -side];
  });
  return new Set(goodSides).size <= 1;
}
