import { sql, type Kysely, type Migration, type RawBuilder } from 'kysely';
import { applyMigrations } from '$lib/server/store/migrator';
import { openPostgres } from '$lib/server/store/postgres/connect';

export type SharedDb = Kysely<unknown>;

const CONNECTIONS = 3;

/** The tables are unlogged: a crash may empty them, and a write waits for no disk. */
const MIGRATIONS: Record<string, Migration> = {
  '001-sources': {
    async up(db) {
      await sql`create unlogged table source_turns (
        number bigint generated always as identity primary key, service text not null, free_at timestamptz not null
      )`.execute(db);
      await sql`create unlogged table source_replies (
        key text primary key, bytes bytea not null, expires_at timestamptz not null
      )`.execute(db);
    },
  },
};

/** A pool of its own, so that a turn never waits behind the writing of events. */
export const openSharedDb = (url: string): Promise<SharedDb> =>
  openPostgres(url, (db) => applyMigrations(db, 'source_migrations', MIGRATIONS), CONNECTIONS);

/** By the database's clock, which is the only one that all machines agree on. */
export const fromNow = (ms: number): RawBuilder<Date> => sql`clock_timestamp() + ${ms} * interval '1 millisecond'`;
