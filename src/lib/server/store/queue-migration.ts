import { randomBytes } from 'node:crypto';
import type { Kysely, Migration } from 'kysely';

export interface QueueTables {
  /** The runs that a caller has begun since their hour began. */
  allowances: { caller: string; since: string; used: number };
  /** One row. Every process must hash an address alike. */
  address_salt: { salt: string };
}

export const queueMigration: Migration = {
  async up(db: Kysely<QueueTables>) {
    await db.schema
      .alterTable('runs')
      .addColumn('is_job', 'integer', (column) => column.notNull().defaultTo(0))
      .execute();
    await db.schema
      .createTable('allowances')
      .addColumn('caller', 'text', (column) => column.primaryKey())
      .addColumn('since', 'text', (column) => column.notNull())
      .addColumn('used', 'integer', (column) => column.notNull())
      .execute();
    await db.schema.createIndex('allowances_by_age').on('allowances').column('since').execute();
    await db.schema
      .createTable('address_salt')
      .addColumn('salt', 'text', (column) => column.primaryKey())
      .execute();
    await db
      .insertInto('address_salt')
      .values({ salt: randomBytes(32).toString('hex') })
      .execute();
  },
};
