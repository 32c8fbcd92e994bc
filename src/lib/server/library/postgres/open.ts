import { sql } from 'kysely';
import PQueue from 'p-queue';
import { openPostgres } from '$lib/server/store/postgres/connect';
import { lockId } from '$lib/server/store/postgres/locks';
import { migrateLibrary } from '../store/migrations';
import type { LibraryDb, Storage } from '../store/storage';
import { textSearch } from './text-search';

const CONNECTIONS = 4;
/**
 * The planner does not count the cost of fetching a row's long vector, and so would read them all. Tables that must
 * be scanned then look costly enough to compile for, and too little memory would have it check whole pages of rows.
 */
const USE_THE_INDEX = `set enable_seqscan = off; set jit = off; set work_mem = '32MB'`;

export async function openPostgresStorage(url: string): Promise<Storage> {
  const migrate = (held: LibraryDb) => migrateLibrary(held, textSearch, 'bytea');
  const db = await openPostgres(url, migrate, CONNECTIONS, USE_THE_INDEX);
  // Writers that waited for the lock side by side would leave the readers no connection.
  const queue = new PQueue({ concurrency: 1 });
  return {
    db,
    fullText: textSearch,
    write: (work) =>
      queue.add(() =>
        db.transaction().execute(async (held) => {
          await sql`set local lock_timeout = '60s'`.execute(held);
          await sql`select pg_advisory_xact_lock(${lockId('library')})`.execute(held);
          return work(held);
        }),
      ),
    async close() {
      await queue.onIdle();
      await db.destroy();
    },
  };
}
