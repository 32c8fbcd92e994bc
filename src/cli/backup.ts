import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { AppError } from '$lib/domain/errors';
import { LIBRARY_FILE } from '$lib/server/library/sqlite/open';
import { loadSettings } from '$lib/server/settings';
import { DATABASE_FILE } from '$lib/server/store/database';
import { postgresDump, sqliteDump, writeBackup, type Dump } from '$lib/server/store/transfer/backup';
import { printResult } from './terminal';

const DUMP_FILE = 'deepcritical.dump';

export async function backup(folder: string): Promise<void> {
  const { DATA_DIR, DATABASE_URL } = loadSettings();
  const dumps = new Map<string, Dump>();
  if (DATABASE_URL) dumps.set(resolve(folder, DUMP_FILE), postgresDump(DATABASE_URL, process.env));
  else {
    for (const name of [DATABASE_FILE, LIBRARY_FILE]) {
      if (existsSync(join(DATA_DIR, name))) dumps.set(resolve(folder, name), sqliteDump(join(DATA_DIR, name)));
    }
  }
  if (!dumps.size) throw new AppError('no_store', `There is nothing to back up in ${DATA_DIR}. Check DATA_DIR.`);
  await writeBackup(dumps);
  for (const file of dumps.keys()) printResult(`Wrote ${file}`);
}
