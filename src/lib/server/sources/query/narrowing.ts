import { isDeepStrictEqual } from 'node:util';
import type { SearchQuery } from '../source';

/** The lists of alternative names, each of which a record must match. */
export const nameListsOf = ({ drug = [], condition = [], terms = [] }: SearchQuery): string[][] =>
  [drug, condition, ...terms].filter((names) => names.length);

const isAmong = (lists: string[][], names: string[]): boolean => lists.some((list) => isDeepStrictEqual(list, names));

/** Whether `query` asks all that `broad` does and more, so that whatever matches it matches `broad` too. */
export function narrows(query: SearchQuery, broad: SearchQuery): boolean {
  if (broad.kind !== 'any' || [query, broad].some(({ text, pmids }) => text || pmids)) return false;
  if (query.years?.from !== broad.years?.from || query.years?.to !== broad.years?.to) return false;
  const [own, shared] = [nameListsOf(query), nameListsOf(broad)];
  if (!shared.length || !shared.every((names) => isAmong(own, names))) return false;
  return query.kind !== 'any' || own.some((names) => !isAmong(shared, names));
}
