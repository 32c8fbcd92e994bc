import type { Revision } from '$lib/domain/events';
import type { Database } from './database';

/** Each run's latest revision. Its id changes with it, which tells a process that its copy is stale. */
export class RevisionStore {
  constructor(private readonly db: Database) {}

  async put(runId: string, id: string, revision: Revision): Promise<void> {
    const latest = { id, body: JSON.stringify(revision) };
    await this.db
      .insertInto('revisions')
      .values({ run_id: runId, ...latest })
      .onConflict((conflict) => conflict.column('run_id').doUpdateSet(latest))
      .execute();
  }

  async find(runId: string): Promise<{ id: string; revision: Revision } | undefined> {
    const row = await this.db.selectFrom('revisions').selectAll().where('run_id', '=', runId).executeTakeFirst();
    return row && { id: row.id, revision: JSON.parse(row.body) as Revision };
  }

  async delete(runId: string): Promise<void> {
    await this.db.deleteFrom('revisions').where('run_id', '=', runId).execute();
  }
}
