import { AppError } from '$lib/domain/errors';
import type { Database } from '../database';
import type { Tables } from '../tables';
import { copyTables, type Copied, type TableKeys } from './copy-table';

/** The hour's allowances are counted under a salt that each database makes for itself. */
const TABLES: TableKeys<Omit<Tables, 'allowances' | 'address_salt'>> = {
  conversations: ['id'],
  runs: ['id'],
  events: ['run_id', 'number'],
  revisions: ['run_id'],
  shares: ['token'],
  attachments: ['id'],
  attachment_records: ['attachment_id', 'key'],
  model_usage: ['day'],
};

/** Copies one moment of a SQLite store, all or nothing. Rows that PostgreSQL already has are left as they are. */
export function copyDatabase(sqlite: Database, postgres: Database): Promise<Copied[]> {
  return sqlite.transaction().execute(async (from) => {
    // Each database would give such a run an ending of its own, and a second copy would mix the two.
    if (await from.selectFrom('runs').select('id').where('status', '=', 'running').executeTakeFirst()) {
      const advice = 'Stop the server first. If it crashed, start and stop it once without DATABASE_URL.';
      throw new AppError('still_running', `A run is still under way in the SQLite store. ${advice}`, 409);
    }
    return postgres.transaction().execute((to) => copyTables(from, to, TABLES));
  });
}
