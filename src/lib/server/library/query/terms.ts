import { QUERY_LIMITS } from '$lib/domain/library';
import { workIds } from '../records/identity';
import { rangeKeys } from '../text/dates';
import type { Field } from '../text/document';
import { key } from '../text/names';
import { fold, singular, spelledWords, wordsOf } from '../text/words';
import { anyKey, join, phrase, TEXT, type Match } from './match';
import { QueryError } from './query-error';
import stopWords from './stop-words.json';
import type { Word } from './tokens';

/** A part of a query: what the index is asked, and the same in the query language. */
export interface Term {
  match: Match;
  text: string;
  /** The operator that `text` has outside all brackets. */
  operator?: string;
}

export const TEXT_FIELDS = {
  tiab: TEXT,
  ti: ['title'],
  ab: ['abstract'],
  ad: ['affiliation'],
} satisfies Record<string, Field[]>;

const STOP_WORDS = new Set(stopWords);
const DATE = /^([12]\d{3}|3000)(?:[/-](0?[1-9]|1[0-2])(?:[/-](0?[1-9]|[12]\d|3[01]))?)?$/;
/** Also as the address of a preprint's page, where a version and a view follow it: `…/content/10.1101/123v2.full`. */
const DOI =
  /^(?:(?:https?:\/\/)?(?:(?:dx\.)?doi\.org|(?:www\.)?(?:bio|med)rxiv\.org\/content)\/|doi:)?(10\.(?:1101|64898)\/[\d.]+(?=v\d)|10\.\d{4,9}\/\S+)/i;

export const isWildcard = ({ text }: Word): boolean => text.endsWith('*');
export const isDoi = ({ text }: Word): boolean => DOI.test(text);
export const typed = (words: Word[]): string => words.map(({ text }) => text).join(' ');

/** In capitals it may be an abbreviation, as AS and IF are. */
export const isStopWord = ({ text, quoted }: Word): boolean =>
  !quoted && STOP_WORDS.has(text.toLowerCase().replace(/[,.:;?!]$/, '')) && !/^[A-Z]{2,}/.test(text);

export function combine(operator: 'AND' | 'OR' | 'NOT', [first, ...others]: Term[]): Term {
  if (!first) throw new RangeError('There are no terms to combine.');
  if (!others.length) return first;
  const texts = [first, ...others].map(({ text, operator: own }, index) =>
    own && (own !== operator || (operator === 'NOT' && index > 0)) ? `(${text})` : text,
  );
  const matches = others.map(({ match }) => match);
  const match: Match =
    operator === 'NOT'
      ? { type: 'not', keep: first.match, drop: join('or', matches) }
      : join(operator === 'AND' ? 'and' : 'or', [first.match, ...matches]);
  return { match, text: texts.join(` ${operator} `), operator };
}

/** `IL-6` and `a:b` are phrases of their parts. */
export function textTerm(word: Word, tag: keyof typeof TEXT_FIELDS = 'tiab'): Term {
  const text = `${word.quoted ? `"${word.text}"` : word.text}[${tag}]`;
  const whole = phrase(wordsOf(word.text), TEXT_FIELDS[tag]);
  if (!whole.words.length) throw new QueryError('there is no word here to search for.', word);
  if (!isWildcard(word)) return { match: whole, text };
  const stem = checkedStem(spelledWords(word.text).at(-1) ?? '', word);
  const starts: Match = { ...whole, words: [...whole.words.slice(0, -1), stem], prefix: true };
  // The index holds "trans" as "tran", which trans* must find though tran* would find too much.
  return { match: singular(stem) === stem ? starts : join('or', [starts, whole]), text };
}

function checkedStem(stem: string, word: Word): string {
  if (stem.length >= QUERY_LIMITS.stem) return stem;
  throw new QueryError(`* needs at least ${QUERY_LIMITS.stem} letters before it.`, word);
}

/** A whole value, such as a subject or a journal. */
export function labelTerm(words: Word[], tag: 'subject' | 'ta' | 'pt' | 'au'): Term {
  const wildcard = words.slice(-1).find(isWildcard);
  const value = fold(typed(words));
  const match = phrase([key(tag, wildcard ? checkedStem(value, wildcard) : value)], ['keys']);
  return { match: { ...match, prefix: Boolean(wildcard) }, text: `"${typed(words)}"[${tag}]` };
}

export function idTerm({ text }: Word): Term {
  const doi = DOI.exec(text)?.[1];
  const ids = Object.values(workIds(doi ? { doi } : { arxiv: text }));
  return { match: anyKey(ids.flatMap((id) => (id ? key('id', fold(id)) : []))), text: `"${doi ?? text}"[id]` };
}

/** `2020`, `2020/03/15` or `2019:2021/06`. */
export function dateTerm(words: Word[]): Term {
  const place = { start: words[0]?.start ?? 0, end: words.at(-1)?.end ?? 0 };
  const text = typed(words).replaceAll(' ', '');
  const ends = text.split(':').map((end) => DATE.exec(end));
  const [first, last] = [ends[0], ends.at(-1)];
  if (!first || !last || ends.length > 2) {
    throw new QueryError('write a date as 2021, 2021/03 or 2021/03/15, and a range as 2019:2021.', place);
  }
  const day = ([, year, month, date]: string[], anyMonth: string, anyDate: string) =>
    year + (month ?? anyMonth).padStart(2, '0') + (date ?? anyDate).padStart(2, '0');
  const [from, to] = [day(first, '01', '01'), day(last, '12', '31')];
  if (from > to) throw new QueryError('this range of dates ends before it starts.', place);
  return { match: anyKey(rangeKeys(from, to)), text: `${text}[dp]` };
}
