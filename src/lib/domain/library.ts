import type { Flag } from './evidence';

/** A person (`last`, with `given` names or initials where known) or a `group`. */
export interface LibraryAuthor {
  last?: string;
  /** As the source has them: "Julia S", "J. S." or "JS". */
  given?: string;
  group?: string;
  affiliations?: string[];
}

export interface LibraryIds {
  /** As the server gives it, with its version if it has one. */
  doi?: string;
  pmid?: string;
  arxiv?: string;
}

export interface LibraryRecord {
  /** `preprint` is harvested from its server; `imported` comes from a user's file, whatever it describes. */
  kind: 'preprint' | 'imported';
  /** A preprint's server, as readers know it: "bioRxiv", "Research Square". */
  server?: string;
  ids: LibraryIds;
  title: string;
  /** Plain text; empty where there is none. */
  abstract: string;
  authors: LibraryAuthor[];
  /** Subject tags or keywords. */
  subjects: string[];
  /** When it first appeared, as far as is known: YYYY[-MM[-DD]]. */
  date?: string;
  /** When this version appeared. */
  versionDate?: string;
  version?: number;
  withdrawn?: boolean;
  retracted?: boolean;
  /** The paper that a preprint became. */
  publishedAs?: { doi?: string; pmid?: string };
  venue?: string;
  volume?: string;
  issue?: string;
  pages?: string;
  url?: string;
  publicationTypes?: string[];
}

export interface LibraryEntry extends LibraryRecord {
  /** Given when the record is first stored, and never changed. */
  id: string;
  /** The same paper on other servers. */
  alsoAt?: Pick<LibraryRecord, 'server' | 'ids'>[];
}

export const authorName = ({ given, last, group }: LibraryAuthor): string =>
  group ?? [given, last].filter(Boolean).join(' ');

export const QUERY_LIMITS = { characters: 1000, words: 64, depth: 10, wildcards: 8, stem: 3 };

/** A stretch of a query, in UTF-16 units. */
export interface Place {
  start: number;
  end: number;
}

export type LibrarySort = 'newest' | 'relevance';

export interface QueryDetails {
  /** The query as it was read, in the query language. */
  reading: string;
  notes: string[];
}

/** Text in pieces, of which those that match the query are marked. */
export type Marked = { text: string; mark: boolean }[];

export interface LibraryHit {
  id: string;
  title: Marked;
  url?: string;
  authors: { name: string; query: string; mark: boolean }[];
  venue?: string;
  date?: string;
  version?: number;
  flags: Flag[];
  excerpt: Marked;
  /** Absent where the excerpt is the whole of it. */
  abstract?: Marked;
  affiliations: Marked[];
  subjects: string[];
  /** Its published version, and its copies on other servers. */
  links: { label: string; url: string }[];
  /** For "Ask about this". */
  question: string;
}

export interface LibraryResults {
  hits: LibraryHit[];
  details: QueryDetails;
  total: number;
  /** Counting stopped at `total`, and there are more. */
  more: boolean;
  page: number;
  /** The number of the page's first hit, from 1. */
  first: number;
  hasNext: boolean;
}

export interface HarvestStatus {
  running: boolean;
  servers: { name: string; fetched: number; added: number; error?: string; finishedAt?: string }[];
}

/** What the library's page reloads while a harvest runs. */
export const HARVEST_PROGRESS = 'library:harvest';

export interface QueryProblem {
  message: string;
  place: Place;
}

/** A search that finds a value exactly, whatever characters it holds. */
export const taggedQuery = (value: string, tag: string): string => `"${value.replace(/["“”*]/g, ' ').trim()}"[${tag}]`;

export const authorQuery = ({ given, last, group }: LibraryAuthor): string =>
  taggedQuery(group ?? [last?.replaceAll(',', ' '), given].filter(Boolean).join(', '), 'au');

export function libraryPath(query: string, { sort = 'newest', page = 1 } = {}): string {
  const parameters = new URLSearchParams({ q: query });
  if (sort !== 'newest') parameters.set('sort', sort);
  if (page > 1) parameters.set('page', String(page));
  return `/library?${parameters}`;
}

export const feedPath = (query: string): string => `/library/feed?${new URLSearchParams({ q: query })}`;
