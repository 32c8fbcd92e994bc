import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import Sqlite from 'better-sqlite3';
import { AppError, isAppError } from '$lib/domain/errors';
import { faultReason } from '../faults';

/** Writes a back-up to an empty file. */
export type Dump = (file: string) => void | Promise<void>;

/** One moment of a SQLite file, its write-ahead log included. Writers do not wait for it. */
export const sqliteDump =
  (source: string): Dump =>
  (file) => {
    const database = new Sqlite(source, { readonly: true });
    try {
      database.prepare('vacuum into ?').run(file);
    } finally {
      database.close();
    }
  };

/** Any user of the machine can read a command line, so the password travels in the environment. */
export const postgresDump =
  (url: string, environment: NodeJS.ProcessEnv): Dump =>
  async (file) => {
    const address = new URL(url);
    const password = address.searchParams.get('password') ?? decodeURIComponent(address.password);
    address.password = '';
    if (address.searchParams.has('password')) address.searchParams.delete('password');
    const options = ['--format=custom', '--no-password', '--no-unlogged-table-data'];
    try {
      await promisify(execFile)('pg_dump', [...options, `--file=${file}`, `--dbname=${address.href}`], {
        env: password ? { ...environment, PGPASSWORD: password } : environment,
      });
    } catch (cause) {
      const { code, stderr = '' } = cause as { code?: unknown; stderr?: string };
      const missing = "pg_dump was not found. Install PostgreSQL's client, in the server's version or a later one.";
      throw new AppError('backup_failed', code === 'ENOENT' ? missing : `The back-up failed. ${stderr.trim()}`, 500);
    }
  };

/** Writes every file or none, for this user's eyes alone, and never over an earlier back-up. */
export async function writeBackup(dumps: Map<string, Dump>): Promise<void> {
  const taken = [...dumps.keys()].find((file) => existsSync(file));
  if (taken) throw new AppError('backup_exists', `${taken} already exists. Back up into a new folder.`, 409);
  const partial = (file: string): string => `${file}.${process.pid}.partial`;
  try {
    for (const [file, dump] of dumps) {
      mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
      writeFileSync(partial(file), '', { mode: 0o600 });
      await dump(partial(file));
    }
    for (const file of dumps.keys()) renameSync(partial(file), file);
  } catch (cause) {
    for (const file of [...dumps.keys()].map(partial)) if (existsSync(file)) rmSync(file);
    if (isAppError(cause)) throw cause;
    const reason = faultReason(cause) ?? (cause as Error).message;
    throw new AppError('backup_failed', `The back-up could not be made: ${reason}.`, 500, { cause });
  }
}
