import type { Visitor } from './conversation-store';
import type { Database } from './database';

/** A run has at most one share link. */
export class ShareStore {
  constructor(private readonly db: Database) {}

  /** Leaves a link that exists as it is. */
  async create(runId: string, token: string, at: string): Promise<void> {
    await this.db
      .insertInto('shares')
      .values({ token, run_id: runId, created_at: at })
      .onConflict((conflict) => conflict.column('run_id').doNothing())
      .execute();
  }

  async tokenOf(runId: string): Promise<string | undefined> {
    return (await this.db.selectFrom('shares').select('token').where('run_id', '=', runId).executeTakeFirst())?.token;
  }

  /** The shared run, and whose it is. */
  async find(token: string): Promise<{ runId: string; visitor: Visitor } | undefined> {
    const row = await this.db
      .selectFrom('shares')
      .innerJoin('runs', 'runs.id', 'shares.run_id')
      .innerJoin('conversations', 'conversations.id', 'runs.conversation_id')
      .select(['shares.run_id', 'conversations.visitor'])
      .where('shares.token', '=', token)
      .executeTakeFirst();
    return row && { runId: row.run_id, visitor: row.visitor ?? undefined };
  }

  async delete(runId: string): Promise<void> {
    await this.db.deleteFrom('shares').where('run_id', '=', runId).execute();
  }
}
