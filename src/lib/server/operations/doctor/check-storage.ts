import { statfs } from 'node:fs/promises';
import { openLibrary } from '$lib/server/library/library';
import type { Settings } from '$lib/server/settings';
import { openDatabase } from '$lib/server/store/database';
import { ok, warning, type Diagnosis } from './finding';

const LOW_MEGABYTES = 200;

/** Opens the stores as the server would, bringing their tables up to date. */
export async function checkStorage({ DATA_DIR, DATABASE_URL }: Settings): Promise<Diagnosis> {
  await (await openDatabase(DATA_DIR, DATABASE_URL)).destroy();
  const library = await openLibrary(DATA_DIR, DATABASE_URL);
  const records = await library.count().finally(() => library.close());
  if (DATABASE_URL) return ok(`PostgreSQL answered, and its library holds ${records} records.`);

  const { bavail, bsize } = await statfs(DATA_DIR);
  const free = Math.floor((bavail * bsize) / 2 ** 20);
  if (free < LOW_MEGABYTES) {
    return warning(
      `Only ${free} MB are free in ${DATA_DIR}.`,
      'Make room, or set DATA_DIR to a folder on another disk.',
    );
  }
  return ok(`${DATA_DIR} can be written, and its library holds ${records} records.`);
}
