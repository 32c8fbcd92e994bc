import type { Migration } from 'kysely';

/** Visitors, search, revisions and share links. Earlier conversations are nobody's, so they need no search keys. */
export const workspaceMigration: Migration = {
  async up({ schema }) {
    await schema.alterTable('conversations').addColumn('visitor', 'text').execute();
    for (const [table, name] of [
      ['conversations', 'updated_at'],
      ['conversations', 'title_key'],
      ['runs', 'question_key'],
    ] as const) {
      await schema
        .alterTable(table)
        .addColumn(name, 'text', (column) => column.notNull().defaultTo(''))
        .execute();
    }
    await schema
      .createIndex('conversations_by_visitor')
      .on('conversations')
      .columns(['visitor', 'updated_at', 'id'])
      .execute();
    await schema
      .createTable('revisions')
      .addColumn('run_id', 'text', (column) => column.primaryKey().references('runs.id').onDelete('cascade'))
      .addColumn('id', 'text', (column) => column.notNull())
      .addColumn('body', 'text', (column) => column.notNull())
      .execute();
    await schema
      .createTable('shares')
      .addColumn('token', 'text', (column) => column.primaryKey())
      .addColumn('run_id', 'text', (column) => column.notNull().unique().references('runs.id').onDelete('cascade'))
      .addColumn('created_at', 'text', (column) => column.notNull())
      .execute();
  },
};

export const recheckMigration: Migration = {
  up: ({ schema }) => schema.alterTable('runs').addColumn('rechecks', 'text').execute(),
};
