import { AppError } from '$lib/domain/errors';
import { copyTables, type Copied, type TableKeys } from '$lib/server/store/transfer/copy-table';
import { allEntries, countEntries, readEntries } from './entries';
import { indexEntries } from './put';
import type { LibraryDb, LibraryTables, Storage } from './storage';

const TABLES: TableKeys<Omit<LibraryTables, 'library_size'>> = {
  library_records: ['number'],
  library_keys: ['key', 'number'],
  library_vectors: ['number'],
  library_state: ['key'],
  library_log: ['name', 'number'],
};

/** Copies one moment of a SQLite library into PostgreSQL, all or nothing, and indexes what is new there. */
export function copyLibrary(sqlite: Storage, postgres: Storage): Promise<Copied[]> {
  return sqlite.db.transaction().execute((from) =>
    postgres.write(async (to) => {
      const [wanted, held] = [await countEntries(from), await countEntries(to)];
      await refuseIfDifferent(from, to);
      const copied = await copyTables(from, to, TABLES);
      await to
        .updateTable('library_size')
        .set({ records: Math.max(wanted, held) })
        .execute();
      for await (const entries of allEntries(to)) {
        await indexEntries(to, postgres.fullText, new Map([...entries].filter(([number]) => number > held)));
      }
      return copied;
    }),
  );
}

/** Records are known by number, so the two must agree on every number that both have used. */
async function refuseIfDifferent(from: LibraryDb, to: LibraryDb): Promise<void> {
  for await (const held of allEntries(to)) {
    for (const [number, { id }] of await readEntries(from, [...held.keys()])) {
      if (held.get(number)?.id === id) continue;
      const message = 'The library in PostgreSQL already holds other records. Copy into a new database.';
      throw new AppError('copy_conflict', message, 409);
    }
  }
}
