import { sql, type QueryExecutorProvider } from 'kysely';
import { AppError } from '$lib/domain/errors';

const BATCH = 200;

/** Each table with its primary key, in an order that its foreign keys allow. */
export type TableKeys<Tables> = { [Name in keyof Tables]: (keyof Tables[Name] & string)[] };

export interface Copied {
  table: string;
  /** In SQLite, and now in PostgreSQL too. */
  rows: number;
  added: number;
}

/** Adds the rows that PostgreSQL lacks, and checks after each batch that it holds every one. */
async function copyTable(
  from: QueryExecutorProvider,
  to: QueryExecutorProvider,
  table: string,
  key: string[],
): Promise<Copied> {
  const copied = { table, rows: 0, added: 0 };
  const names = (columns: string[]) => sql.join(columns.map((column) => sql.id(column)));
  for (let after = 0; ;) {
    const { rows } = await sql<Record<string, unknown> & { copied_to: number }>`
      select rowid as copied_to, * from ${sql.id(table)} where rowid > ${after} order by rowid limit ${BATCH}
    `.execute(from);
    const last = rows.at(-1);
    if (!last) return copied;
    after = last.copied_to;

    const columns = Object.keys(last).slice(1);
    const tuples = (wanted: string[]) =>
      sql.join(rows.map((row) => sql`(${sql.join(wanted.map((name) => row[name]))})`));
    const { numAffectedRows } = await sql`
      insert into ${sql.id(table)} (${names(columns)}) values ${tuples(columns)} on conflict do nothing`.execute(to);
    const held = await sql`select 1 from ${sql.id(table)} where (${names(key)}) in (${tuples(key)})`.execute(to);
    if (held.rows.length !== rows.length) {
      const message = `Not every row of "${table}" could be copied: PostgreSQL holds others in their place.`;
      throw new AppError('copy_conflict', `${message} Copy into a new database.`, 409);
    }
    copied.rows += rows.length;
    copied.added += Number(numAffectedRows);
  }
}

export async function copyTables(
  from: QueryExecutorProvider,
  to: QueryExecutorProvider,
  keys: Record<string, string[]>,
): Promise<Copied[]> {
  const copied: Copied[] = [];
  for (const [table, key] of Object.entries(keys)) copied.push(await copyTable(from, to, table, key));
  return copied;
}
