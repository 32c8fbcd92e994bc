import { sql } from 'kysely';
import PQueue from 'p-queue';
import { openPostgres } from '$lib/server/store/postgres/connect';
import { lockId } from '$lib/server/store/postgres/locks';
import { migrateLibrary } from '../store/migrations';
import type { LibraryTables, Storage } from '../store/storage';
import { textSearch } from './text-search';

const CONNECTIONS = 4;

export async function openPostgresStorage(url: string): Promise<Storage> {
  const db = await openPostgres<LibraryTables>(url, (held) => migrateLibrary(held, textSearch, 'bytea'), CONNECTIONS);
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
