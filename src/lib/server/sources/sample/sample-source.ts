import type { Evidence } from '$lib/domain/evidence';
import type { SearchQuery, Source } from '../source';
import { SAMPLE_RECORDS } from './library';
import { createMatcher, listsOf } from './matching';

export { SAMPLE_QUESTIONS } from './library';

/** Searches the studies that ship with the app, as any other source would be searched. */
export function createSampleSource(records: Evidence[] = SAMPLE_RECORDS): Source {
  let match: ReturnType<typeof createMatcher> | undefined;
  return {
    name: 'sample',
    async search(queries, context) {
      match ??= createMatcher(records);
      for (const query of queries) {
        context.signal.throwIfAborted();
        const hits = match(query);
        if (hits.length > 0) context.onRecords(hits.slice(0, query.limit));
        context.onQuery({ source: 'sample', query: describe(query), hits: hits.length });
      }
    },
  };
}

function describe(query: SearchQuery): string {
  const words =
    query.text ??
    listsOf(query)
      .map((names) => `(${names.join(' OR ')})`)
      .join(' AND ');
  return query.kind === 'any' ? words : `${words}, ${query.kind} only`;
}
