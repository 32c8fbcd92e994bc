import type { LibraryEntry } from '$lib/domain/library';
import { countEntries, readEntries } from './entries';
import type { Storage } from './storage';

/** Embeddings by record number. A record loses its own when it changes. */
export class VectorStore {
  constructor(private readonly storage: Storage) {}

  lastNumber(): Promise<number> {
    return countEntries(this.storage.db);
  }

  entries(numbers: number[]): Promise<Map<number, LibraryEntry>> {
    return readEntries(this.storage.db, numbers);
  }

  async countFrom(first: number): Promise<number> {
    const { count } = await this.storage.db
      .selectFrom('library_vectors')
      .select(({ fn }) => fn.countAll().as('count'))
      .where('number', '>=', first)
      .executeTakeFirstOrThrow();
    return Number(count);
  }

  async read(numbers: number[]): Promise<Map<number, Int8Array>> {
    const rows = await this.storage.db
      .selectFrom('library_vectors')
      .selectAll()
      .where('number', 'in', numbers)
      .execute();
    return new Map(rows.map(({ number, vector }) => [number, new Int8Array(vector)]));
  }

  write(vectors: Map<number, Int8Array>): Promise<void> {
    const rows = [...vectors].map(([number, vector]) => ({ number, vector: Buffer.from(vector) }));
    return this.storage.write(async (db) => {
      await db
        .insertInto('library_vectors')
        .values(rows)
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    });
  }
}
