import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import PQueue from 'p-queue';
import { AppError } from '$lib/domain/errors';
import { explainFault, faultReason, LOCKED, openingFault } from '$lib/server/store/faults';
import { guarded } from '$lib/server/store/guarded-dialect';
import { migrateLibrary } from '../store/migrations';
import type { LibraryDb, Storage } from '../store/storage';
import { fts5 } from './fts5';

/** A file of its own, so that indexing never locks the conversations. */
export const LIBRARY_FILE = 'library.db';
const LOCK_WAIT_MS = 60_000;

export async function openSqliteStorage(folder: string): Promise<Storage> {
  const file = join(folder, LIBRARY_FILE);
  const connections: Sqlite.Database[] = [];
  const connect = (timeout: number): [Sqlite.Database, LibraryDb] => {
    const database = new Sqlite(file, { timeout });
    connections.push(database);
    return [database, new Kysely({ dialect: guarded(new SqliteDialect({ database }), 'library') })];
  };

  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const [writer, writerDb] = connect(0);
    await whenFree(() => writer.pragma('journal_mode = WAL'));
    writer.pragma('synchronous = NORMAL');
    writer.pragma('journal_size_limit = 67108864');
    const [, db] = connect(5000);
    const queue = new PQueue({ concurrency: 1 });
    const write: Storage['write'] = (work) =>
      queue.add(async () => {
        try {
          await whenFree(() => writer.exec('BEGIN IMMEDIATE'));
          const result = await work(writerDb);
          writer.exec('COMMIT');
          return result;
        } catch (error) {
          throw explainFault(error, 'library');
        } finally {
          if (writer.inTransaction) writer.exec('ROLLBACK');
        }
      });
    await migrate(writer, writerDb);

    return {
      db,
      fullText: fts5,
      write,
      async close() {
        await queue.onIdle();
        for (const connection of connections) connection.close();
      },
    };
  } catch (cause) {
    for (const connection of connections) connection.close();
    throw openingFault(
      'data_folder',
      `The library ${file}`,
      cause,
      'Set DATA_DIR to another folder, or put this right.',
    );
  }
}

/** Takes the lock only if there is something to write, so that a search can start while another process indexes. */
function migrate(writer: Sqlite.Database, db: LibraryDb): Promise<void> {
  return whenFree(async () => {
    writer.exec('BEGIN');
    try {
      await migrateLibrary(db, fts5, 'blob');
      writer.exec('COMMIT');
    } finally {
      if (writer.inTransaction) writer.exec('ROLLBACK');
    }
  });
}

/** SQLite's own wait for a lock would hold the event loop. */
async function whenFree<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + LOCK_WAIT_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (cause) {
      if (faultReason(cause) !== LOCKED) throw cause;
      if (Date.now() > deadline) {
        throw new AppError('library_busy', 'Another program is writing to the library. Try again later.', 503, {
          cause,
        });
      }
      await sleep(5 + Math.random() * 20);
    }
  }
}
