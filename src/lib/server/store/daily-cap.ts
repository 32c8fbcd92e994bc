import type { Kysely, Migration } from 'kysely';
import type { Tables } from './tables';

/** The tokens that the host's key may pay for in a day, across runs, processes and restarts. */
export interface DailyCap {
  /** Sets tokens aside for a call, and gives the way to put the count right. Gives nothing once the day's are spent. */
  reserve(tokens: number): Promise<((used: number) => Promise<unknown>) | undefined>;
}

export function createDailyCap(db: Kysely<Tables>, mostTokens: number, now = () => new Date()): DailyCap {
  return {
    async reserve(tokens) {
      const day = now().toISOString().slice(0, 10);
      const add = (more: number) =>
        db
          .updateTable('model_usage')
          .set((row) => ({ tokens: row('tokens', '+', more) }))
          .where('day', '=', day);
      await db
        .insertInto('model_usage')
        .values({ day, tokens: 0 })
        .onConflict((conflict) => conflict.column('day').doNothing())
        .execute();
      const { numUpdatedRows } = await add(tokens).where('tokens', '<', mostTokens).executeTakeFirst();
      return numUpdatedRows ? (used) => add(used - tokens).execute() : undefined;
    },
  };
}

export const modelUsageMigration: Migration = {
  async up({ schema }) {
    await schema
      .createTable('model_usage')
      .addColumn('day', 'text', (column) => column.primaryKey())
      .addColumn('tokens', 'bigint', (column) => column.notNull())
      .execute();
  },
};
