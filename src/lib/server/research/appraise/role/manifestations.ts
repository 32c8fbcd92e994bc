import type { Concept } from '$lib/domain/topic';
import { cue } from '../cue';
import table from './manifestations.json';

/** The signs and scales by which a condition is measured, split by whether more is good or bad. */
export interface Manifestations {
  good: RegExp;
  bad: RegExp;
  /** Outcomes that speak for most diseases but not for this one: deaths say nothing about a cure for fatigue. */
  foreign: RegExp;
}

const NOTHING = '(?!)';
const known = new WeakMap<Concept, Manifestations>();

export function manifestationsOf(condition: Concept): Manifestations {
  const cached = known.get(condition);
  if (cached) return cached;
  const rows = table.filter((row) => new RegExp(row.conditions, 'i').test(condition.name));
  const signs = {
    good: cue(NOTHING, ...rows.flatMap((row) => row.good ?? [])),
    bad: cue(NOTHING, ...rows.flatMap((row) => row.bad ?? [])),
    foreign: cue(NOTHING, ...rows.flatMap((row) => row.foreign ?? [])),
  };
  known.set(condition, signs);
  return signs;
}

const AGAINST = /^anti-?[a-z]+(?:ant|ive|ic|al|cancer|tumou?r)\b(?! syndrome| disorder| disease)/;

/** A vocabulary may know a condition by its remedy ("antidepressant effects", "weight loss"), of which more is better. */
export function namesRemedy(name: string, condition: Concept): boolean {
  const plain = name.toLowerCase();
  return AGAINST.test(plain) || manifestationsOf(condition).good.exec(plain)?.[0] === plain;
}
