import { sql, type Generated, type Migration } from 'kysely';

export interface AttachmentTables {
  attachments: {
    id: string;
    conversation_id: string;
    name: string;
    /** Null while the file is still being read. */
    count: number | null;
    /** The size of its records as they are stored. */
    bytes: Generated<number>;
    created_at: string;
  };
  attachment_records: {
    attachment_id: string;
    /** The same for the same paper in any file. */
    key: string;
    /** The title, and all the text, in the form in which queries are matched. */
    title_words: string;
    all_words: string;
    body: string;
  };
}

export const attachmentMigration: Migration = {
  async up({ schema }) {
    await schema
      .createTable('attachments')
      .addColumn('id', 'text', (column) => column.primaryKey())
      .addColumn('conversation_id', 'text', (column) =>
        column.notNull().references('conversations.id').onDelete('cascade'),
      )
      .addColumn('name', 'text', (column) => column.notNull())
      .addColumn('count', 'integer')
      .addColumn('created_at', 'text', (column) => column.notNull())
      .execute();
    await schema.createIndex('attachments_by_conversation').on('attachments').column('conversation_id').execute();
    await schema
      .createTable('attachment_records')
      .addColumn('attachment_id', 'text', (column) => column.notNull().references('attachments.id').onDelete('cascade'))
      .addColumn('key', 'text', (column) => column.notNull())
      .addColumn('title_words', 'text', (column) => column.notNull())
      .addColumn('all_words', 'text', (column) => column.notNull())
      .addColumn('body', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint('attachment_records_key', ['attachment_id', 'key'])
      .execute();
  },
};

export const attachmentBytesMigration: Migration = {
  async up(db) {
    await db.schema
      .alterTable('attachments')
      .addColumn('bytes', 'bigint', (column) => column.notNull().defaultTo(0))
      .execute();
    await sql`update attachments set bytes = (
      select coalesce(sum(octet_length(title_words || all_words || body)), 0)
      from attachment_records where attachment_id = attachments.id
    )`.execute(db);
  },
};
