import type { Evidence } from '$lib/domain/evidence';
import { nameListsOf } from '../query/narrowing';
import type { SearchQuery } from '../source';
import fillerWords from './filler-words.json';

const FILLER = new Set(fillerWords);
const REVIEW = /meta-analys|systematic review/i;
const RANDOMISED = /(?<!non-?)randomi[sz]ed/i;

/** Words between spaces, whatever their case, hyphens, possessive, plural or British spelling. */
function normalise(text: string): string {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, '');
  const words = (plain.match(/\p{L}+|\p{N}+/gu) ?? []).map((word) =>
    word.length > 3
      ? word
          .replace(/ies$/, 'y')
          .replace(/s$/, '')
          .replace(/[ao]e/g, 'e')
          .replace(/is(?=ed$|ation$)/, 'iz')
      : word,
  );
  return ` ${words.join(' ')} `;
}

/** The lists of alternatives that a record must each match. Each of a user's own words is a list of one. */
function listsOf(query: SearchQuery): string[][] {
  const { text } = query;
  if (text === undefined) return nameListsOf(query);
  const words = text.replace(/\[[^[\]]*\]/g, ' ').match(/[\p{L}\p{N}'’-]+/gu) ?? [];
  const lists: string[][] = [];
  words.forEach((word, index) => {
    if (FILLER.has(word.toLowerCase())) return;
    if (words[index - 1] === 'OR') lists.push([...(lists.pop() ?? []), word]);
    else lists.push([word]);
  });
  return lists;
}

function isOfKind(record: Evidence, kind: SearchQuery['kind']): boolean {
  if (kind === 'any') return true;
  if (kind === 'preprints') return record.flags.includes('preprint');
  if (kind === 'results') return record.trial?.hasResults ?? false;
  if (record.trial) return false;
  // Many records have no publication types, but a summary's first line names the design.
  const design = [record.title, record.publicationTypes, record.text.split('\n')[0]].join(' ');
  return REVIEW.test(design) ? kind === 'reviews' : kind === 'trials' && RANDOMISED.test(design);
}

function isInYears({ date }: Evidence, { from = 0, to = Infinity }: SearchQuery['years'] = {}): boolean {
  const year = Number(date?.slice(0, 4));
  return !(year < from || year > to);
}

/** A record with the words by which it is matched. */
export interface Searchable {
  title: string;
  all: string;
  record(): Evidence;
}

export function wordsOf({ title, text, trial }: Evidence): Omit<Searchable, 'record'> {
  const fields = [title, text, ...(trial?.conditions ?? []), ...(trial?.interventions.map(({ name }) => name) ?? [])];
  return { title: normalise(title), all: fields.map(normalise).join('|') };
}

/** Gives how many of a query's lists a record matches in its title, or nothing if it does not match the query. */
export function rankerFor(query: SearchQuery): (entry: Searchable) => number | undefined {
  const lists = listsOf(query).map((names) => names.map(normalise).filter((name) => name.trim()));
  const holds = (words: string) => (names: string[]) => names.some((name) => words.includes(name));
  return ({ title, all, record }) =>
    lists.length > 0 && lists.every(holds(all)) && isOfKind(record(), query.kind) && isInYears(record(), query.years)
      ? lists.filter(holds(title)).length
      : undefined;
}

/** Gives a query's matches, those that match in their title first. */
export function createMatcher(records: Evidence[]): (query: SearchQuery) => Evidence[] {
  const entries = records.map((record) => ({ ...wordsOf(record), record: () => record }));
  return (query) => {
    const rankOf = rankerFor(query);
    return entries
      .map((entry) => ({ entry, rank: rankOf(entry) ?? -1 }))
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => b.rank - a.rank)
      .map(({ entry }) => entry.record());
  };
}

export function describeQuery(query: SearchQuery): string {
  const words =
    query.text ??
    listsOf(query)
      .map((names) => `(${names.join(' OR ')})`)
      .join(' AND ');
  return query.kind === 'any' ? words : `${words}, ${query.kind} only`;
}
