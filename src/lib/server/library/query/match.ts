import type { Field } from '../text/document';

/** Words in a row within one of the fields. With `prefix`, the last need only start a word. */
export interface Phrase {
  type: 'phrase';
  fields: Field[];
  words: string[];
  prefix?: boolean;
}

/** A query in the index's own words: all that a database has to understand. No list is empty. */
export type Match = Phrase | { type: 'and' | 'or'; parts: Match[] } | { type: 'not'; keep: Match; drop: Match };

export const TEXT: Field[] = ['title', 'abstract'];

export const phrase = (words: string[], fields = TEXT): Phrase => ({ type: 'phrase', fields, words });

export function join(type: 'and' | 'or', parts: Match[]): Match {
  const flat = parts.flatMap((part) => (part.type === type ? part.parts : part));
  return flat.length === 1 && flat[0] ? flat[0] : { type, parts: flat };
}

export const anyKey = (keys: string[]): Match =>
  join(
    'or',
    [...new Set(keys)].map((key) => phrase([key], ['keys'])),
  );

/** The phrases that a matching record may hold. */
export function wantedPhrases(match: Match): Phrase[] {
  if (match.type === 'phrase') return [match];
  return match.type === 'not' ? wantedPhrases(match.keep) : match.parts.flatMap(wantedPhrases);
}
