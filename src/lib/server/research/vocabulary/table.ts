import type { Concept } from '$lib/domain/topic';
import { PhraseIndex } from '../text/phrase-index';

export interface Named {
  concept: Concept;
  /** Understood in a question, but too loose to search for or to recognise in a record. */
  informal: string[];
}

export interface Mention {
  concept: Concept;
  start: number;
  end: number;
}

/** The rows of a table of text: a line a row, with `|` between its fields. */
export function readRows(table: string): string[][] {
  return table
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => line.split('|').map((field) => field.trim()));
}

export function readList(field = ''): string[] {
  return field
    .split(/,\s/)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** A list of names, the preferred one first. `~` marks an abbreviation, `!` a lookalike and `?` an informal name. */
export function readNames(field = ''): Named {
  const items = readList(field);
  const marked = (mark: string): string[] => items.filter((item) => item[0] === mark).map((item) => item.slice(1));
  const [name = '', ...synonyms] = items.filter((item) => !/^[~!?]/.test(item));
  return {
    concept: { name, synonyms, abbreviations: marked('~'), lookalikes: marked('!'), known: true },
    informal: marked('?'),
  };
}

export function unknownConcept(name: string): Concept {
  return { name, synonyms: [], abbreviations: [], known: false };
}

/** For a name given on its own, where short and informal forms count too. A preferred name outranks a synonym. */
export function indexForLookUp<Entry extends Named>(entries: Entry[]): PhraseIndex<Entry> {
  const index = new PhraseIndex<Entry>();
  for (const entry of entries) index.add(entry.concept.name, entry);
  for (const entry of entries)
    for (const name of [...entry.concept.synonyms, ...entry.informal]) index.add(name, entry);
  for (const entry of entries) for (const name of entry.concept.abbreviations) index.add(name, entry);
  return index;
}

/** For running text. A lookalike is indexed with no entry, so that it swallows the name inside it. */
export function indexForText<Entry extends Named>(entries: Entry[]): PhraseIndex<{ entry?: Entry }> {
  const index = new PhraseIndex<{ entry?: Entry }>();
  for (const entry of entries) index.add(entry.concept.name, { entry });
  for (const entry of entries) for (const name of entry.concept.synonyms) index.add(name, { entry });
  for (const entry of entries) for (const name of entry.concept.lookalikes ?? []) index.add(name, {});
  return index;
}
