import { sql, type Kysely, type RawBuilder } from 'kysely';

/** The number of the advisory lock with this name. */
export const lockId = (name: string): RawBuilder<number> => sql`hashtextextended(${`deepcritical:${name}`}, 0)`;

/** Works on one connection while no other holds the lock. A process that dies lets go of it. */
export function withLock<Tables, Result>(
  db: Kysely<Tables>,
  name: string,
  work: (db: Kysely<Tables>) => Promise<Result>,
): Promise<Result> {
  return db.connection().execute(async (held) => {
    await sql`select pg_advisory_lock(${lockId(name)})`.execute(held);
    try {
      return await work(held);
    } finally {
      await sql`select pg_advisory_unlock(${lockId(name)})`.execute(held);
    }
  });
}
