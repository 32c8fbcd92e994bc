import type { Kysely } from 'kysely';
import type { Match } from '../query/match';
import type { Document } from '../text/document';

export interface LibraryTables {
  library_records: { number: number; body: string };
  library_keys: { key: string; number: number };
  /** One row. Records are numbered from 1 and never removed, so the last number is also their count. */
  library_size: { records: number };
  library_vectors: { number: number; vector: Uint8Array };
  library_state: { key: string; value: string };
  library_log: { name: string; number: number; value: string };
}

export type LibraryDb = Kysely<LibraryTables>;

/** The part that each database does in its own way. Documents are known by their place: see `placeOf`. */
export interface FullText {
  /** Documents come lowest place first. */
  add(db: LibraryDb, documents: { place: number; document: Document }[]): Promise<void>;
  remove(db: LibraryDb, places: number[]): Promise<void>;
  /** Leaves an empty index, even where the old one was damaged. */
  clear(db: LibraryDb): Promise<void>;
  /** The highest places that match, highest first. */
  newest(db: LibraryDb, match: Match, limit: number): Promise<number[]>;
  /** The same places as `newest`, the most relevant first. */
  best(db: LibraryDb, match: Match, limit: number): Promise<number[]>;
}

export interface Storage {
  /** For reading. It never waits for a writer. */
  db: LibraryDb;
  fullText: FullText;
  /** Runs one transaction, while no other process writes to the library. */
  write<T>(work: (db: LibraryDb) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}
