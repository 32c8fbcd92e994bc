import { setImmediate as breathe } from 'node:timers/promises';
import type { Evidence } from '$lib/domain/evidence';
import { describeQuery, rankerFor, type Searchable } from '$lib/server/sources/sample/matching';
import type { Source } from '$lib/server/sources/source';
import type { AttachedRecord } from '$lib/server/store/attachment-store';

/** Most records match nothing, and are never parsed. */
function toSearchable({ title_words, all_words, body }: AttachedRecord): Searchable {
  let record: Evidence | undefined;
  return { title: title_words, all: all_words, record: () => (record ??= JSON.parse(body) as Evidence) };
}

/** Searches attached papers in one pass a round, holding only a page and each query's best matches. */
export function attachmentSource(pages: () => AsyncIterable<AttachedRecord[]>): Source {
  return {
    name: 'library',
    async search(queries, { signal, onRecords, onQuery }) {
      const searches = queries.map((query) => ({
        query,
        rankOf: rankerFor(query),
        hits: 0,
        best: [] as { rank: number; record: Evidence }[],
      }));
      const seen = new Set<string>();
      for await (const page of pages()) {
        for (const stored of page) {
          if (seen.has(stored.key)) continue;
          const entry = toSearchable(stored);
          for (const search of searches) {
            const rank = search.rankOf(entry);
            if (rank === undefined) continue;
            seen.add(stored.key);
            search.hits += 1;
            search.best.push({ rank, record: entry.record() });
          }
        }
        for (const { best, query } of searches) best.sort((a, b) => b.rank - a.rank).splice(query.limit);
        await breathe();
        signal.throwIfAborted();
      }
      for (const { query, hits, best } of searches) {
        if (best.length) onRecords(best.map(({ record }) => record));
        onQuery({ source: 'library', query: `Attached papers: ${describeQuery(query)}`, hits });
      }
    },
  };
}
