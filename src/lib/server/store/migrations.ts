import type { Kysely, Migration } from 'kysely';
import { attachmentBytesMigration, attachmentMigration } from './attachment-migration';
import { modelUsageMigration } from './daily-cap';
import { applyMigrations } from './migrator';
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
  '007-attachment-bytes': attachmentBytesMigration,
};

export const migrate = (db: Kysely<Tables>): Promise<void> => applyMigrations(db, 'kysely_migration', MIGRATIONS);
