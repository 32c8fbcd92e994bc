import type { Evidence } from '$lib/domain/evidence';
import type { Source } from '../source';
import { SAMPLE_RECORDS } from './library';
import { createMatcher, describeQuery } from './matching';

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
        context.onQuery({ source: 'sample', query: describeQuery(query), hits: hits.length });
      }
    },
  };
}
