import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { Kysely, sql, SqliteDialect, type SqliteDatabase } from 'kysely';
import { LRUCache } from 'lru-cache';
import { openingFault } from './faults';
import { guarded } from './guarded-dialect';
import { migrate } from './migrations';
import { openPostgres } from './postgres/connect';
import type { Tables } from './tables';

export type Database = Kysely<Tables>;

export const DATABASE_FILE = 'deepcritical.db';
const CONNECTIONS = 8;
const KEPT_STATEMENTS = 100;

/** Opens PostgreSQL if there is a URL, and otherwise the folder's SQLite file. Brings the tables up to date. */
export function openDatabase(folder: string, url?: string): Promise<Database> {
  return url ? openPostgres(url, migrate, CONNECTIONS) : openSqlite(folder);
}

/** Not by `instanceof`: the command line and the web routes are bundled apart. */
export const isPostgres = <Any>(db: Kysely<Any>): boolean => db.getExecutor().adapter.supportsTransactionalDdl;

async function openSqlite(folder: string): Promise<Database> {
  const file = join(folder, DATABASE_FILE);
  let sqlite: Sqlite.Database | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    sqlite = new Sqlite(file);
    await useWriteAheadLog(sqlite);
    sqlite.pragma('synchronous = NORMAL');
    sqlite.pragma('foreign_keys = ON');
    sqlite.pragma('secure_delete = ON');
    const db = new Kysely<Tables>({ dialect: guarded(new SqliteDialect({ database: keepingStatements(sqlite) })) });
    // Kysely takes no lock for SQLite's migrations, and two processes may start at once.
    sqlite.exec('BEGIN IMMEDIATE');
    await migrate(db);
    sqlite.exec('COMMIT');
    sqlite.pragma('busy_timeout = 100');
    return db;
  } catch (cause) {
    sqlite?.close();
    const what = sqlite ? `The database ${file}` : `The data folder ${folder}`;
    throw openingFault('data_folder', what, cause, 'Set DATA_DIR to another folder, or put this right.');
  }
}

/** Kysely would prepare a statement anew for every query, which costs more than running most of them. */
function keepingStatements(sqlite: Sqlite.Database): SqliteDatabase {
  const statements = new LRUCache<string, Sqlite.Statement>({
    max: KEPT_STATEMENTS,
    memoMethod: (text) => sqlite.prepare(text),
  });
  return {
    // A pragma may take effect as it is prepared.
    prepare: (text) => (/^\s*pragma/i.test(text) ? sqlite.prepare(text) : statements.memo(text)),
    close: () => sqlite.close(),
    get inTransaction() {
      return sqlite.inTransaction;
    },
  };
}

/** SQLite overwrites deleted rows in its main file, but its write-ahead log keeps their earlier pages until emptied. */
export async function eraseDeleted(db: Database): Promise<void> {
  if (!isPostgres(db)) await sql`pragma wal_checkpoint(truncate)`.execute(db);
}

/** Changing the journal does not wait for a lock as other statements do. */
async function useWriteAheadLog(sqlite: Sqlite.Database, tries = 3): Promise<void> {
  try {
    sqlite.pragma('journal_mode = WAL');
  } catch (error) {
    if (tries === 1 || (error as NodeJS.ErrnoException).code !== 'SQLITE_BUSY') throw error;
    await sleep(100);
    await useWriteAheadLog(sqlite, tries - 1);
  }
}
