import { sql, type Kysely, type UpdateQueryBuilder, type UpdateResult } from 'kysely';
import type { Tables } from '../tables';

export type RunUpdate = UpdateQueryBuilder<Tables, 'runs', 'runs', UpdateResult>;

/**
 * Adds an event if the update, which raises `last_event`, finds its run. It is one statement: a process that stalled
 * inside a transaction would hold the run's row against its successor.
 */
export async function appendEvent(db: Kysely<Tables>, update: RunUpdate, body: string): Promise<boolean> {
  const { numAffectedRows } = await sql`
    with run as (${update.returning(['id', 'last_event'])})
    insert into events (run_id, number, body) select id, last_event, ${body} from run`.execute(db);
  return Boolean(numAffectedRows);
}
