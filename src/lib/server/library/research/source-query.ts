import { taggedQuery } from '$lib/domain/library';
import type { SearchQuery } from '$lib/server/sources/source';
import { anyKey, phrase } from '../query/match';
import { combine, type Term } from '../query/terms';
import { rangeKeys } from '../text/dates';
import { key } from '../text/names';
import { fold, wordsOf } from '../text/words';

/** Preprints and many exports have no publication types, so the wording counts too. */
const KINDS = {
  trials: { types: ['Randomized Controlled Trial'], words: ['randomized', 'randomised', 'randomly'] },
  reviews: { types: ['Meta-Analysis', 'Systematic Review'], words: ['meta-analysis', 'systematic review'] },
  preprints: { types: ['Preprint'], words: [] },
};

const named = (names: string[]): Term[] =>
  names
    .filter((name) => wordsOf(name).length)
    .map((name) => ({ match: phrase(wordsOf(name)), text: taggedQuery(name, 'tiab') }));

/** What a record must match besides the query's words. */
export function filtersOf({ kind, years }: SearchQuery): Term[] {
  const filters: Term[] = [];
  if (kind !== 'any' && kind !== 'results') {
    const { types, words } = KINDS[kind];
    const typed = types.map((type) => ({ match: anyKey([key('pt', fold(type))]), text: taggedQuery(type, 'pt') }));
    filters.push(combine('OR', [...typed, ...named(words)]));
  }
  if (years?.from || years?.to) {
    const { from = 1000, to = 3000 } = years;
    const keys = rangeKeys(`${from}0101`, `${to}1231`);
    filters.push({ match: anyKey(keys.length ? keys : ['dp']), text: `${from}:${to}[dp]` });
  }
  return filters;
}

/** A term for each of the query's lists of names. */
export function listsOf({ drug = [], condition = [], terms = [] }: Partial<SearchQuery>): Term[] {
  return [drug, condition, ...terms]
    .map(named)
    .filter((names) => names.length)
    .map((names) => combine('OR', names));
}
