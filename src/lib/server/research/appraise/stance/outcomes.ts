import { cue } from '../cue';
import { OTHER_AIMS, QUALIFIES } from '../role/cues';
import type { Manifestations } from '../role/manifestations';
import { BAD, GENERAL, GOOD, LOSS, UNWANTED_EVENT, WAITING } from './outcome-cues';

/** `own`: the condition or one of its signs. `general`: survival, symptoms and the like. `other`: anything else. */
export type Bearing = 'own' | 'general' | 'other';

export interface Outcome {
  bearing: Bearing;
  higherIsBetter?: boolean;
}

const good = cue(GOOD);
const bad = cue(BAD);
const general = cue(GENERAL);

/** What a masked phrase measures, and whether more of it is good. */
export function readOutcome(phrase: string, signs: Manifestations): Outcome {
  const own = phrase.replace(QUALIFIES, '').includes('COND') || signs.good.test(phrase) || signs.bad.test(phrase);
  const goodAt = firstOf(phrase, good, signs.good);
  const badAt = firstOf(phrase, bad, signs.bad);
  const named = Math.min(goodAt, badAt) < Infinity;
  const elsewhere = signs.foreign.test(phrase) || (OTHER_AIMS.test(phrase) && !/mortality|death|surviv/.test(phrase));
  const bearing = own ? 'own' : (named || general.test(phrase)) && !elsewhere ? 'general' : 'other';
  if (UNWANTED_EVENT.test(phrase) && bearing !== 'other') return { bearing, higherIsBetter: WAITING.test(phrase) };
  if (!named) return { bearing, higherIsBetter: own ? false : undefined };

  // In "symptom relief" and "relapse-free survival" the last word decides; in a list, the first item does.
  const compound = goodAt > badAt && goodAt < Infinity && /^\S+ ?$/.test(phrase.slice(badAt, goodAt));
  const wanted = (goodAt <= badAt || compound) && !LOSS.test(phrase.slice(0, goodAt + 30).replace(signs.good, ''));
  const waited = WAITING.exec(phrase)?.[0];
  return { bearing, higherIsBetter: waited && waited !== 'duration of' ? !wanted : wanted };
}

/** The first word of a masked phrase that is the condition, a sign of it, or how patients fare. */
export function outcomeNamedIn(phrase: string, signs: Manifestations): string | undefined {
  const own = [/COND/, signs.bad, signs.good].flatMap((pattern) => pattern.exec(phrase.replace(QUALIFIES, '')) ?? []);
  return own[0] ?? (OTHER_AIMS.test(phrase) ? undefined : (bad.exec(phrase) ?? good.exec(phrase))?.[0]);
}

function firstOf(phrase: string, ...patterns: RegExp[]): number {
  return Math.min(...patterns.map((pattern) => pattern.exec(phrase)?.index ?? Infinity));
}
