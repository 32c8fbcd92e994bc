import type { LibraryEntry } from '$lib/domain/library';
import type { LibraryDb } from './storage';

export async function countEntries(db: LibraryDb): Promise<number> {
  return (await db.selectFrom('library_size').select('records').executeTakeFirstOrThrow()).records;
}

/** The entries by number, in the order asked for. */
export async function readEntries(db: LibraryDb, numbers: number[]): Promise<Map<number, LibraryEntry>> {
  if (!numbers.length) return new Map();
  const rows = await db.selectFrom('library_records').selectAll().where('number', 'in', numbers).execute();
  const bodies = new Map(rows.map(({ number, body }) => [number, body]));
  const entries = new Map<number, LibraryEntry>();
  for (const number of numbers) {
    const body = bodies.get(number);
    if (body) entries.set(number, JSON.parse(body) as LibraryEntry);
  }
  return entries;
}

export async function* allEntries(db: LibraryDb, size = 500): AsyncGenerator<Map<number, LibraryEntry>> {
  for (let first = 1; first <= (await countEntries(db)); first += size) {
    yield readEntries(
      db,
      Array.from({ length: size }, (_, index) => first + index),
    );
  }
}
