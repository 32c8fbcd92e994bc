import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { Kysely, sql, SqliteAdapter, SqliteDialect } from 'kysely';
import { AppError } from '$lib/domain/errors';
import { migrate } from './migrations';
import type { Tables } from './tables';

export type Database = Kysely<Tables>;

const FILE = 'deepcritical.db';
const REASONS: Record<string, string> = {
  EACCES: 'this user may not write to it',
  EPERM: 'this user may not write to it',
  EROFS: 'it is on a read-only disk',
  EEXIST: 'it is a file, not a folder',
  ENOTDIR: 'part of its path is a file, not a folder',
  ENOSPC: 'the disk is full',
  SQLITE_FULL: 'the disk is full',
  SQLITE_CANTOPEN: `this user may not open or create ${FILE} in it`,
  SQLITE_READONLY: `this user may not write to ${FILE}`,
  SQLITE_READONLY_DIRECTORY: 'this user may not write to it',
  SQLITE_BUSY: `another program has locked ${FILE}`,
  SQLITE_NOTADB: `${FILE} is not a database`,
  SQLITE_CORRUPT: `${FILE} is damaged`,
};

/** Opens the SQLite database in a folder, creating both if need be, and brings its tables up to date. */
export async function openDatabase(folder: string): Promise<Database> {
  let sqlite: Sqlite.Database | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    sqlite = new Sqlite(join(folder, FILE));
    await useWriteAheadLog(sqlite);
    sqlite.pragma('synchronous = NORMAL');
    sqlite.pragma('foreign_keys = ON');
    sqlite.pragma('secure_delete = ON');
    const db = new Kysely<Tables>({ dialect: new SqliteDialect({ database: sqlite }) });
    // Kysely takes no lock for SQLite's migrations, and two processes may start at once.
    sqlite.exec('BEGIN IMMEDIATE');
    await migrate(db);
    sqlite.exec('COMMIT');
    return db;
  } catch (cause) {
    sqlite?.close();
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const problem = `The data folder ${folder} can't be used: ${REASONS[code] ?? message}.`;
    throw new AppError('data_folder', `${problem} Set DATA_DIR to another folder.`, 500, { cause });
  }
}

/** SQLite overwrites deleted rows in its main file, but its write-ahead log keeps their earlier pages until emptied. */
export async function eraseDeleted(db: Database): Promise<void> {
  if (db.getExecutor().adapter instanceof SqliteAdapter) await sql`pragma wal_checkpoint(truncate)`.execute(db);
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
