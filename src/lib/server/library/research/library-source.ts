import { setImmediate as breathe } from 'node:timers/promises';
import type { LibraryEntry } from '$lib/domain/library';
import type { SearchContext, Source } from '$lib/server/sources/source';
import { parseUserText } from '$lib/server/sources/query/user-text';
import type { Expression } from '$lib/server/sources/query/expression';
import type { Library } from '../library';
import { isQueryError } from '../query/query-error';
import { combine, type Term } from '../query/terms';
import { toEvidence } from '../to-evidence';
import type { MeaningIndex } from './meaning';
import { filtersOf, listsOf } from './source-query';

/** A round sends many queries, so each ranks fewer matches than a reader's search does. */
const RANKED = 2000;
const BY_MEANING = 10;

/** The library as a source: by keyword, and by meaning where there is an index of it. */
export function librarySource(library: Library, meaning?: MeaningIndex): Source {
  return {
    name: 'library',
    async search(queries, context) {
      const hand = handOver(context);
      const asked = new Set<string>();
      for (const query of queries.filter(({ kind }) => kind !== 'results')) {
        context.signal.throwIfAborted();
        const words = query.text === undefined ? listsOf(query) : await readText(library, query.text);
        if (!words.length) continue;
        const { match, text } = combine('AND', [...words, ...filtersOf(query)]);
        if (asked.has(`${query.limit} ${text}`)) continue;
        asked.add(`${query.limit} ${text}`);
        const found = await library.find(match, { sort: 'relevance', limit: query.limit, ranked: RANKED });
        hand(found.entries);
        context.onQuery({ source: 'library', query: text, hits: found.more ? undefined : found.total });
        await breathe();
      }

      const broad = queries.find(({ kind, terms, text }) => kind === 'any' && !terms && !text);
      const topic = [broad?.drug?.[0], broad?.condition?.[0]].filter(Boolean).join(' for ');
      const near = topic && (await meaning?.nearest(topic, BY_MEANING));
      if (!near) return;
      const { from = 0, to = Infinity } = broad?.years ?? {};
      const inYears = near.filter(({ date = '' }) => !(parseInt(date) < from || parseInt(date) > to));
      hand(inYears);
      context.onQuery({ source: 'library', query: `close in meaning to "${topic}"`, hits: inYears.length });
    },
  };
}

function handOver(context: SearchContext): (entries: LibraryEntry[]) => void {
  const seen = new Set<string>();
  return (entries) => {
    const fresh = entries.filter(({ id }) => !seen.has(id) && seen.add(id));
    if (fresh.length) context.onRecords(fresh.map(toEvidence));
  };
}

/** Words meant for every source may use PubMed's other tags, or be malformed: those are read as the others read them. */
async function readText(library: Library, text: string): Promise<Term[]> {
  if (!text.trim()) return [];
  try {
    const { match, details } = await library.read(text);
    return [{ match, text: `(${details.reading})` }];
  } catch (error) {
    if (!isQueryError(error)) throw error;
    const expression = parseUserText(text.slice(0, 300));
    return expression ? termsOf(expression) : [];
  }
}

function termsOf(expression: Expression): Term[] {
  if (typeof expression === 'string') return listsOf({ terms: [[expression]] });
  const parts = expression.parts.flatMap(termsOf);
  return parts.length ? [combine(expression.operator, parts)] : [];
}
