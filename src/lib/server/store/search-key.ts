import { sql, type Expression, type SqlBool } from 'kysely';

/** Text as it is stored for searching. Folded here, since databases disagree on case and SQLite knows only ASCII's. */
export function searchKey(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Whether a column of search keys holds a word. LIKE's wildcards in the word are plain text. */
export function holds(column: string, word: string): Expression<SqlBool> {
  return sql<SqlBool>`${sql.ref(column)} like ${`%${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`;
}
