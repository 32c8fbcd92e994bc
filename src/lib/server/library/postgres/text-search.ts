import { sql } from 'kysely';
import { wantedPhrases, type Match, type Phrase } from '../query/match';
import type { FullText } from '../store/storage';
import { FIELDS, type Document, type Field } from '../text/document';

/** Each field marks its lexemes, so the index alone can tell fields apart and no phrase runs from one into the next. */
const FORMS: Record<Field, { mark: string; weight: string; mostBytes: number }> = {
  title: { mark: 't', weight: 'A', mostBytes: 30_000 },
  abstract: { mark: 'a', weight: 'B', mostBytes: 300_000 },
  affiliation: { mark: 'f', weight: 'C', mostBytes: 100_000 },
  keys: { mark: 'k', weight: 'D', mostBytes: 600_000 },
};
/** From D to A, in the proportions that SQLite's ranking uses. */
const WEIGHTS = '{0.25, 0.125, 0.25, 1}';
const BY_LOG_OF_LENGTH = 1;
/** PostgreSQL refuses a lexeme of 2 kB, and a vector of 1 MB. */
const LONGEST_LEXEME = 400;
const BYTES_A_POSITION = 5;

/** Written as a literal, so that no parser or dictionary of PostgreSQL's has a say. */
const lexeme = (field: Field, word: string): string =>
  `'${FORMS[field].mark}${word.slice(0, LONGEST_LEXEME).replace(/['\\]/g, '')}'`;

function vectorOf(document: Document): string {
  const parts: string[] = [];
  for (const field of FIELDS) {
    let left = FORMS[field].mostBytes;
    for (const [index, word] of document[field].entries()) {
      const written = lexeme(field, word);
      if ((left -= Buffer.byteLength(written) + BYTES_A_POSITION) < 0) break;
      parts.push(`${written}:${index + 1}${FORMS[field].weight}`);
    }
  }
  return parts.join(' ');
}

function phraseQuery({ fields, words, prefix }: Phrase, between = '<->'): string {
  const inField = (field: Field) => words.map((word) => lexeme(field, word)).join(between) + (prefix ? ':*' : '');
  return `(${fields.map(inField).join('|')})`;
}

function queryOf(match: Match): string {
  if (match.type === 'phrase') return phraseQuery(match);
  if (match.type === 'not') return `(${queryOf(match.keep)}&!${queryOf(match.drop)})`;
  return `(${match.parts.map(queryOf).join(match.type === 'and' ? '&' : '|')})`;
}

/** While a vacuum files a new row's words, the index holds only some, so an exclusion is checked on the row itself. */
function matching(match: Match) {
  const query = sql`${queryOf(match)}::tsquery`;
  return excludes(match) ? sql`words @@ ${query} and ts_match_vq(words, ${query})` : sql`words @@ ${query}`;
}

const excludes = (match: Match): boolean =>
  match.type === 'not' || (match.type !== 'phrase' && match.parts.some(excludes));

/** `+ 0` keeps PostgreSQL from walking down the places, which for a rare word reads every row. */
const newestMatches = (match: Match, limit: number) =>
  sql`from library_text where ${matching(match)} order by place + 0 desc limit ${limit}`;

export const textSearch: FullText = {
  async add(db, documents) {
    const rows = documents.map(({ place, document }) => sql`(${place}, ${vectorOf(document)})`);
    await sql`insert into library_text (place, words) values ${sql.join(rows)}`.execute(db);
  },

  async remove(db, places) {
    await sql`delete from library_text where place in (${sql.join(places)})`.execute(db);
  },

  async clear(db) {
    await sql`create table if not exists library_text (place bigint primary key, words tsvector not null)`.execute(db);
    // Dropping or truncating the table would make searches wait.
    await sql`delete from library_text`.execute(db);
    await sql`create index if not exists library_text_words on library_text using gin (words)`.execute(db);
  },

  async newest(db, match, limit) {
    const { rows } = await sql<{ place: number }>`select place ${newestMatches(match, limit)}`.execute(db);
    return rows.map(({ place }) => place);
  },

  async best(db, match, limit) {
    // Given the query itself, ts_rank would score how near its words stand, and count those that it excludes.
    const wanted = wantedPhrases(match).map((phrase) => phraseQuery(phrase, '|'));
    const { rows } = await sql<{ place: number }>`
      select place from (select place, words ${newestMatches(match, limit)}) matches
      order by ts_rank(${WEIGHTS}, words, ${wanted.join('|')}::tsquery, ${BY_LOG_OF_LENGTH}) desc, place desc
    `.execute(db);
    return rows.map(({ place }) => place);
  },
};
