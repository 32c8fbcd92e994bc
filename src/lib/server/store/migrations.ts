import { Migrator, type Kysely, type Migration } from 'kysely';
import { attachmentMigration } from './attachment-migration';
import { modelUsageMigration } from './daily-cap';
import { queueMigration } from './queue-migration';
import type { Tables } from './tables';
import { recheckMigration, workspaceMigration } from './workspace-migration';

/** Applied in the order of their names. Add new ones at the end, and never change one that has shipped. */
const MIGRATIONS: Record<string, Migration> = {
  '001-runs': {
    async up({ schema }) {
      await schema
        .createTable('conversations')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('title', 'text', (column) => column.notNull())
        .addColumn('created_at', 'text', (column) => column.notNull())
        .execute();
      await schema
        .createTable('runs')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('conversation_id', 'text', (column) =>
          column.notNull().references('conversations.id').onDelete('cascade'),
        )
        .addColumn('turn', 'integer', (column) => column.notNull())
        .addColumn('status', 'text', (column) => column.notNull())
        .addColumn('last_event', 'integer', (column) => column.notNull())
        .addColumn('created_at', 'text', (column) => column.notNull())
        .addColumn('owner_host', 'text', (column) => column.notNull())
        .addColumn('owner_pid', 'integer', (column) => column.notNull())
        .addColumn('heard_at', 'text', (column) => column.notNull())
        .execute();
      await schema.createIndex('runs_by_conversation').on('runs').columns(['conversation_id', 'turn']).execute();
      await schema.createIndex('runs_by_status').on('runs').column('status').execute();
      await schema
        .createTable('events')
        .addColumn('run_id', 'text', (column) => column.notNull().references('runs.id').onDelete('cascade'))
        .addColumn('number', 'integer', (column) => column.notNull())
        .addColumn('body', 'text', (column) => column.notNull())
        .addPrimaryKeyConstraint('events_key', ['run_id', 'number'])
        .execute();
    },
  },
  '002-workspace': workspaceMigration,
  '003-model-usage': modelUsageMigration,
  '004-attachments': attachmentMigration,
  '005-recheck': recheckMigration,
  '006-queue': queueMigration,
};

export async function migrate(db: Kysely<Tables>): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error } = await migrator.migrateToLatest();
  if (error instanceof Error && /previously executed migration/.test(error.message)) {
    throw new Error('it was written by a newer version of DeepCritical', { cause: error });
  }
  if (error) throw error;
}
