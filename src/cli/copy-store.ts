import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { AppError } from '$lib/domain/errors';
import { hasLibrary } from '$lib/server/library/library';
import { openPostgresStorage } from '$lib/server/library/postgres/open';
import { openSqliteStorage } from '$lib/server/library/sqlite/open';
import { copyLibrary } from '$lib/server/library/store/copy-library';
import { loadSettings } from '$lib/server/settings';
import { DATABASE_FILE, openDatabase } from '$lib/server/store/database';
import { copyDatabase } from '$lib/server/store/transfer/copy-database';
import type { Copied } from '$lib/server/store/transfer/copy-table';
import { printProgress, printResult } from './terminal';

const describe = ({ table, rows, added }: Copied): string => `${table}: ${rows} checked, ${added} added`;

export async function copyStore(): Promise<void> {
  const { DATA_DIR, DATABASE_URL } = loadSettings();
  if (!DATABASE_URL) throw new AppError('bad_setting', 'Set DATABASE_URL to the PostgreSQL database to copy into.');
  const hasDatabase = existsSync(join(DATA_DIR, DATABASE_FILE));
  if (!hasDatabase && !hasLibrary(DATA_DIR)) {
    throw new AppError('no_store', `There is no SQLite store in ${DATA_DIR}. Set DATA_DIR to the folder that has it.`);
  }

  const closing: (() => Promise<void>)[] = [];
  try {
    if (hasLibrary(DATA_DIR)) {
      const from = await openSqliteStorage(DATA_DIR);
      closing.push(from.close);
      const to = await openPostgresStorage(DATABASE_URL);
      closing.push(to.close);
      printProgress('Copying and indexing the library…');
      printResult((await copyLibrary(from, to)).map(describe).join('\n'));
    }
    if (hasDatabase) {
      const from = await openDatabase(DATA_DIR);
      closing.push(() => from.destroy());
      const to = await openDatabase(DATA_DIR, DATABASE_URL);
      closing.push(() => to.destroy());
      printProgress('Copying the conversations…');
      printResult((await copyDatabase(from, to)).map(describe).join('\n'));
    }
  } finally {
    await Promise.all(closing.map((close) => close()));
  }
}
