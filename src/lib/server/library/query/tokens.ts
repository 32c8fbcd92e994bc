import { QUERY_LIMITS, type Place } from '$lib/domain/library';
import { fold } from '../text/words';
import { QueryError } from './query-error';
import tags from './tags.json';

export type Tag = keyof typeof tags;
export type Operator = 'AND' | 'OR' | 'NOT';
/** What stands between two spaces, or between quotes. */
export type Word = Place & { type: 'word'; text: string; quoted: boolean };
export type Token = Word | (Place & ({ type: 'tag'; tag: Tag } | { type: Operator | '(' | ')' }));

const TAGS = new Map(
  Object.entries(tags).flatMap(([tag, others]) => [tag, ...others].map((name) => [name, tag as Tag] as const)),
);
/** Square brackets round a digit are chemistry, as in [18F]FDG, and stay in the word. */
const TOKEN = /["“”][^"“”]*["“”]?|[()]|(?:[^\s()"“”[\]]|\[(?=[^\s[\]]*\d)[^\s"[\]]*\])+|\[[^[\]]*\]|\S/g;
const MARK = /^(?:[()]|AND|OR|NOT)$/;

export function tokenise(query: string): Token[] {
  const { characters, words } = QUERY_LIMITS;
  if (query.length > characters) {
    throw new QueryError(`a query can be at most ${characters} characters long.`, {
      start: characters,
      end: query.length,
    });
  }
  const tokens = [...query.matchAll(TOKEN)].flatMap(
    ({ 0: text, index: start }) => readToken(text, { start, end: start + text.length }) ?? [],
  );
  const surplus = tokens.filter(({ type }) => type === 'word')[words];
  if (surplus) throw new QueryError(`a query can hold at most ${words} words and phrases.`, surplus);
  return tokens;
}

function readToken(text: string, place: Place): Token | undefined {
  if (MARK.test(text)) return { type: text as Operator | '(' | ')', ...place };
  if (text === '[') throw new QueryError('this square bracket is never closed.', place);
  if (text === ']') throw new QueryError('this square bracket was never opened.', place);
  if (/^["“”]/.test(text)) {
    if (!/.["“”]$/s.test(text)) throw new QueryError('this quotation mark is never closed.', place);
    if (!fold(text)) throw new QueryError('there is no word between these quotation marks.', place);
    return { type: 'word', text: text.slice(1, -1).trim(), quoted: true, ...place };
  }
  if (/^\[[^[\]]*\]$/.test(text) && !/^\S*\d\S*$/.test(text)) {
    const tag = TAGS.get(text.slice(1, -1).trim().toLowerCase());
    if (tag) return { type: 'tag', tag, ...place };
    const known = Object.keys(tags).map((name) => `[${name}]`);
    throw new QueryError(`${text} is not a tag. The tags are ${known.join(', ')}.`, place);
  }
  // A colon alone joins the ends of a range of dates; other bare punctuation says nothing.
  return fold(text) || text === ':' ? { type: 'word', text, quoted: false, ...place } : undefined;
}
