import { withDigits } from '../appraise/facts/numbers';
import { findConditions, isWithin } from '../vocabulary/conditions';
import { findDrugs } from '../vocabulary/drugs';
import { APPARATUS, FILLER, OPENERS, STRONG_WORDS } from './cues';

const FIGURE = /(\d+(?:\.\d+)?|\.\d+)(?:[ -]?(%|per ?cent|mg|g\b|hour|day|week|month|year|point))?/g;

/** Whether a model's text brings in a link, a mark, a drug, a condition or a strong claim that its source lacks. */
export function addsMatter(text: string, source: string): boolean {
  const [said, known] = [text.toLowerCase(), source.toLowerCase()];
  if (APPARATUS.test(text.replace(/\b(?:e\.g|i\.e)\./g, ''))) return true;
  if (STRONG_WORDS.some((word) => word.test(said) && !word.test(known))) return true;
  const added = (find: typeof findDrugs, covers: (held: string, name: string) => boolean): boolean => {
    const named = find(text).filter(({ start, end }) => !known.includes(text.slice(start, end).toLowerCase()));
    const held = named.length ? find(source) : [];
    return named.some(({ concept }) => !held.some((other) => covers(other.concept.name, concept.name)));
  };
  return added(findDrugs, (held, name) => held === name) || added(findConditions, isWithin);
}

/** Whether it has a proper name that its source lacks: an author, a journal, a place or a trial. */
export function addsName(text: string, source: string, anyOpener = false): boolean {
  const known = new Set(source.toLowerCase().match(/\p{L}+/gu));
  return [...text.matchAll(/(?<!\p{L})\p{Lu}\p{L}*/gu)].some(({ 0: name, index }) => {
    const word = name.toLowerCase();
    if (known.has(word)) return false;
    if (index > 0 && !/[.!?:] $/.test(text.slice(index - 2, index))) return true;
    const isCredited = /^(?:['’]s\b| (?:found|showed|reported|says|and \p{Lu}))/u.test(text.slice(index + name.length));
    return !OPENERS.has(word) && (!anyOpener || isCredited);
  });
}

/** Every figure must be in the record. One with a unit must have that unit there: 24 weeks is no 24%. */
export function addsFigure(text: string, source: string): boolean {
  const held = figuresIn(source);
  return figuresIn(text).some(
    ({ value, unit }) => !held.some((other) => other.value === value && (!unit || other.unit === unit)),
  );
}

export function figuresIn(text: string): { value: number; unit?: string }[] {
  const plain = withDigits(text.normalize('NFKC').replace(/(?<=\d)·(?=\d)/g, '.')).toLowerCase();
  return [...plain.matchAll(FIGURE)].map(([, value, unit]) => ({
    value: Number(value),
    unit: unit?.replace(/^per.*/, '%'),
  }));
}

export function stemsOf(text: string): string[] {
  const words = text.toLowerCase().match(/\p{L}{4,}/gu) ?? [];
  return words.map((word) => word.slice(0, 5)).filter((stem) => !FILLER.has(stem));
}

/** The share of a text's telling words that its source has too. */
export function overlap(text: string, source: string): number {
  const known = new Set(stemsOf(source));
  const stems = stemsOf(text);
  return stems.filter((stem) => known.has(stem)).length / Math.max(1, stems.length);
}
