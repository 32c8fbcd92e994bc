import table from './lexicon.json';

export type WordKind = keyof typeof table.kinds;

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

export const KINDS: ReadonlyMap<string, WordKind> = new Map(
  Object.entries(table.kinds).flatMap(([kind, words]) => words.split(' ').map((word) => [word, kind as WordKind])),
);
export const STOP = setOf(table.stop);
export const GENERIC = setOf(table.generic);
export const ARM_GENERIC = setOf(table.armGeneric);
export const CONTROL = setOf(table.control);
export const TESTED = setOf(table.tested);
export const TESTED_GROUP = setOf(table.testedGroup);
export const COMBINED = setOf(table.combined);
export const ALONE = setOf(table.alone);
export const PEOPLE = setOf(table.people);
export const GROUP_NOUNS = setOf(table.groupNouns);

const SYNONYMS = new Map(
  table.synonyms.flatMap((line) => line.split(' ').map((word, _, [first = word]) => [word, first] as const)),
);

/** A crude stem, under which inflections, British spellings and a few synonyms meet. */
export function stem(word: string): string {
  const plain = SYNONYMS.get(word) ?? word;
  if (plain.length <= 3) return plain;
  return plain
    .replace(/[ao]e(?=.)/g, 'e')
    .replace(/(?<=...)our/, 'or')
    .replace(/ies$/, 'y')
    .replace(/(?<=[^s])s$/, '')
    .replace(/(?<=....)(?:ation|ated|iti|ing|ion|ive|ity|ed|al|ly|ic|ia|e|y)$/, '')
    .slice(0, 7);
}
