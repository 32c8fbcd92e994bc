import type { LibraryEntry } from '$lib/domain/library';
import { isPreprint, workIds } from '../records/identity';
import { dateKeys } from './dates';
import { authorKeys, key } from './names';
import { fold, wordsOf } from './words';

export const FIELDS = ['title', 'abstract', 'affiliation', 'keys'] as const;
export type Field = (typeof FIELDS)[number];

/** What the full-text index is given: words of letters, digits and `_`, which it must take as they are. */
export type Document = Record<Field, string[]>;

/** The key that every document has. */
export const EVERY = 'every';

export function documentOf(entry: LibraryEntry): Document {
  const postings = [entry, ...(entry.alsoAt ?? [])];
  const venues = [entry.venue, ...postings.map(({ server }) => server)];
  const ids = [...postings.map(({ ids }) => ids), entry.publishedAs ?? {}].flatMap((ids) =>
    Object.values(workIds(ids)),
  );
  const affiliations = new Set(entry.authors.flatMap(({ affiliations }) => affiliations ?? []));
  const types = [...(entry.publicationTypes ?? []), ...(isPreprint(entry) ? ['preprint'] : [])];
  const keys = [
    EVERY,
    ...types.map((type) => key('pt', fold(type))),
    ...entry.subjects.map((subject) => key('subject', fold(subject))),
    ...venues.flatMap((venue) => (venue ? key('ta', fold(venue)) : [])),
    ...ids.flatMap((id) => (id ? key('id', fold(id)) : [])),
    ...(entry.date ? dateKeys(entry.date) : []),
  ];
  for (const author of entry.authors) keys.push(...authorKeys(author));
  return {
    title: wordsOf(entry.title),
    abstract: wordsOf(entry.abstract),
    affiliation: wordsOf([...affiliations].join(' ')),
    keys: [...new Set(keys)],
  };
}
