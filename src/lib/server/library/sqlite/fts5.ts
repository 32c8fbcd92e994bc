import { CompiledQuery, sql } from 'kysely';
import type { Match } from '../query/match';
import type { FullText } from '../store/storage';
import { FIELDS } from '../text/document';

const INSERT = `insert into library_text (rowid, ${FIELDS.join(', ')}) values (?, ?, ?, ?, ?)`;

/** Every word is quoted, so none is read as an operator. */
function expression(match: Match): string {
  if (match.type === 'not') return `(${expression(match.keep)} NOT ${expression(match.drop)})`;
  if (match.type !== 'phrase') return `(${match.parts.map(expression).join(` ${match.type.toUpperCase()} `)})`;
  return `{${match.fields.join(' ')}}:"${match.words.join(' ').replaceAll('"', '')}"${match.prefix ? '*' : ''}`;
}

export const fts5: FullText = {
  async add(db, documents) {
    // A row at a time: FTS5 writes out a new segment after a statement of several rows, as it does when a rowid falls.
    for (const { place, document } of documents) {
      await db.executeQuery(
        CompiledQuery.raw(INSERT, [BigInt(place), ...FIELDS.map((field) => document[field].join(' '))]),
      );
    }
  },

  async remove(db, places) {
    await sql`delete from library_text where rowid in (${sql.join(places.map(BigInt))})`.execute(db);
  },

  async clear(db) {
    await sql`drop table if exists library_text`.execute(db);
    await sql`create virtual table library_text using fts5(
      title, abstract, affiliation, keys, content = '', contentless_delete = 1, tokenize = "ascii tokenchars '_'"
    )`.execute(db);
  },

  async newest(db, match, limit) {
    const { rows } = await sql<{ place: number }>`
      select rowid as place from library_text where library_text match ${expression(match)}
      order by rowid desc limit ${limit}`.execute(db);
    return rows.map(({ place }) => place);
  },

  async best(db, match, limit) {
    const { rows } = await sql<{ place: number }>`
      select place from (
        select rowid as place, bm25(library_text, 4, 1, 0.5, 1) as score
        from library_text where library_text match ${expression(match)} order by rowid desc limit ${limit}
      ) order by score, place desc`.execute(db);
    return rows.map(({ place }) => place);
  },
};
