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
