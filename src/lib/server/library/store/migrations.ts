import type { Migration } from 'kysely';
import { applyMigrations } from '$lib/server/store/migrator';
import type { FullText, LibraryDb } from './storage';

/** Applied in the order of their names. Add new ones at the end, and never change one that has shipped. */
const migrations = (fullText: FullText, bytes: 'blob' | 'bytea'): Record<string, Migration> => ({
  '001-library': {
    async up(db: LibraryDb) {
      const { schema } = db;
      await schema
        .createTable('library_records')
        .addColumn('number', 'integer', (column) => column.primaryKey())
        .addColumn('body', 'text', (column) => column.notNull())
        .execute();
      await schema
        .createTable('library_keys')
        .addColumn('key', 'text', (column) => column.notNull())
        .addColumn('number', 'integer', (column) => column.notNull())
        .addPrimaryKeyConstraint('library_keys_key', ['key', 'number'])
        .execute();
      await schema
        .createTable('library_size')
        .addColumn('records', 'integer', (column) => column.notNull())
        .execute();
      await db.insertInto('library_size').values({ records: 0 }).execute();
      await schema
        .createTable('library_vectors')
        .addColumn('number', 'integer', (column) => column.primaryKey())
        .addColumn('vector', bytes, (column) => column.notNull())
        .execute();
      await schema
        .createTable('library_state')
        .addColumn('key', 'text', (column) => column.primaryKey())
        .addColumn('value', 'text', (column) => column.notNull())
        .execute();
      await schema
        .createTable('library_log')
        .addColumn('name', 'text', (column) => column.notNull())
        .addColumn('number', 'integer', (column) => column.notNull())
        .addColumn('value', 'text', (column) => column.notNull())
        .addPrimaryKeyConstraint('library_log_key', ['name', 'number'])
        .execute();
      await fullText.clear(db);
    },
  },
});

export function migrateLibrary(db: LibraryDb, fullText: FullText, bytes: 'blob' | 'bytea'): Promise<void> {
  return applyMigrations(db, 'library_migrations', migrations(fullText, bytes));
}
