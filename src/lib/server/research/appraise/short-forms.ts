import type { Concept } from '$lib/domain/topic';
import type { Span } from '../text/mentions';

const DEFINITION = /^((?:[ -][\w-]+){0,2}) ?\(([A-Z][A-Za-z-]{0,4}[A-Z])s?\)/;
const FORMULATION = /(?:extended|sustained|modified|controlled|prolonged|immediate)[ -]release$/i;
const NOT_THE_THING =
  /scale|score|rating|inventory|index|questionnaire|test|ratio|level|receptor|trial|study|group|and|or\b|plus/i;

/** Adds the short forms that a record coins for a longer phrase around the name: "low-dose naltrexone (LDN)". */
export function withShortForms(concept: Concept, text: string, names: Span[]): Concept {
  const coined = names.flatMap(({ start, end }) => {
    const [, tail = '', short] = DEFINITION.exec(text.slice(end, end + 50)) ?? [];
    if (!short || NOT_THE_THING.test(tail)) return [];
    const before = text.slice(Math.max(0, start - 40), start).toUpperCase();
    const initials = (before.match(/[A-Z]+/g) ?? []).slice(-3).map((word) => word[0]);
    const joined = /(?:\b(?:AND|PLUS|OR|WITH) |[+/] ?)$/.test(before);
    const initial = text.charAt(start).toUpperCase();
    const fits = FORMULATION.test(tail)
      ? short[0] === initial
      : initials.includes(short[0]) && short.toUpperCase().includes(initial, 1);
    return fits && !joined ? [short] : [];
  });
  return coined.length ? { ...concept, abbreviations: [...concept.abbreviations, ...coined] } : concept;
}
