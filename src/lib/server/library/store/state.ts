import type { LibraryDb, Storage } from './storage';

const LOG_LENGTH = 200;

/** Small durable JSON values and logs, such as each harvested server's checkpoint and history. */
export class LibraryState {
  constructor(private readonly storage: Storage) {}

  get<T>(key: string): Promise<T | undefined> {
    return readValue(this.storage.db, key);
  }

  /** `undefined` removes the key. */
  set(key: string, value: unknown): Promise<void> {
    return this.storage.write((db) => writeValue(db, key, value));
  }

  /** Replaces a value with what `change` makes of it, while no other process can. Gives the new value. */
  update<T>(key: string, change: (value: T | undefined) => T | undefined): Promise<T | undefined> {
    return this.storage.write(async (db) => {
      const value = change(await readValue<T>(db, key));
      await writeValue(db, key, value);
      return value;
    });
  }

  /** Adds to a log, which keeps its last 200 lines. */
  append(name: string, value: unknown): Promise<void> {
    return this.storage.write(async (db) => {
      const { last } = await db
        .selectFrom('library_log')
        .select(({ fn }) => fn.max<number | null>('number').as('last'))
        .where('name', '=', name)
        .executeTakeFirstOrThrow();
      const number = (last ?? 0) + 1;
      await db
        .insertInto('library_log')
        .values({ name, number, value: JSON.stringify(value) })
        .execute();
      await db
        .deleteFrom('library_log')
        .where('name', '=', name)
        .where('number', '<=', number - LOG_LENGTH)
        .execute();
    });
  }

  /** A log's lines, newest first. */
  async log<T>(name: string, limit = LOG_LENGTH): Promise<T[]> {
    const rows = await this.storage.db
      .selectFrom('library_log')
      .select('value')
      .where('name', '=', name)
      .orderBy('number', 'desc')
      .limit(limit)
      .execute();
    return rows.map(({ value }) => JSON.parse(value) as T);
  }
}

async function readValue<T>(db: LibraryDb, key: string): Promise<T | undefined> {
  const row = await db.selectFrom('library_state').select('value').where('key', '=', key).executeTakeFirst();
  return row && (JSON.parse(row.value) as T);
}

async function writeValue(db: LibraryDb, key: string, value: unknown): Promise<void> {
  await db.deleteFrom('library_state').where('key', '=', key).execute();
  if (value === undefined) return;
  await db
    .insertInto('library_state')
    .values({ key, value: JSON.stringify(value) })
    .execute();
}
