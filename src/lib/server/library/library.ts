import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { LibraryEntry, LibraryRecord } from '$lib/domain/library';
import { openPostgresStorage } from './postgres/open';
import type { Match } from './query/match';
import { readQuery, type Reading } from './query/read-query';
import { createProbe, find, type FindOptions, type Found } from './search/search';
import { LIBRARY_FILE, openSqliteStorage } from './sqlite/open';
import { allEntries, countEntries } from './store/entries';
import { indexEntries, putRecords, type PutOutcome } from './store/put';
import { LibraryState } from './store/state';
import type { Storage } from './store/storage';
import { VectorStore } from './store/vectors';

export interface PutResult {
  added: number;
  /** Preprints that a later version, an earlier date or a new fact has changed. */
  updated: number;
  duplicates: number;
  /** One for each record given, in order. */
  outcomes: PutOutcome[];
}

/** The local index of preprints and imported papers. */
export class Library {
  readonly state: LibraryState;
  readonly vectors: VectorStore;

  constructor(private readonly storage: Storage) {
    this.state = new LibraryState(storage);
    this.vectors = new VectorStore(storage);
  }

  /** Stores all of the records or none, and leaves the event loop free meanwhile. */
  async put(records: LibraryRecord[]): Promise<PutResult> {
    const outcomes = await this.storage.write((db) => putRecords(db, this.storage.fullText, records));
    const count = (wanted: PutOutcome) => outcomes.filter((outcome) => outcome === wanted).length;
    return { added: count('added'), updated: count('updated'), duplicates: count('duplicate'), outcomes };
  }

  count(): Promise<number> {
    return countEntries(this.storage.db);
  }

  /** Answers a query in the library's language, or throws a `QueryError`. */
  async search(query: string, options: FindOptions): Promise<Reading & Found> {
    const reading = await this.read(query);
    return { ...reading, ...(await this.find(reading.match, options)) };
  }

  read(query: string): Promise<Reading> {
    return readQuery(query, createProbe(this.storage));
  }

  find(match: Match, options: FindOptions): Promise<Found> {
    return find(this.storage, match, options);
  }

  /** Every entry, in the order in which they were added. */
  async *entries(): AsyncGenerator<LibraryEntry> {
    for await (const entries of allEntries(this.storage.db)) yield* entries.values();
  }

  /** Rebuilds the full-text index from the stored records. Searches use the old one until it is done. */
  reindex(onProgress?: (done: number) => void): Promise<number> {
    const { fullText } = this.storage;
    return this.storage.write(async (db) => {
      await fullText.clear(db);
      let done = 0;
      for await (const entries of allEntries(db)) {
        await indexEntries(db, fullText, entries);
        done += entries.size;
        onProgress?.(done);
      }
      return done;
    });
  }

  close(): Promise<void> {
    return this.storage.close();
  }
}

/** In PostgreSQL if there is a URL, and otherwise in the folder's SQLite file. */
export async function openLibrary(folder: string, url?: string): Promise<Library> {
  return new Library(await (url ? openPostgresStorage(url) : openSqliteStorage(folder)));
}

export const hasLibrary = (folder: string): boolean => existsSync(join(folder, LIBRARY_FILE));
