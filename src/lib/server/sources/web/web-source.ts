import type { Address, HttpClient } from '../http/client';
import type { Service } from '../http/service';
import { askAll, type Page } from '../query/round';
import { queueOf } from '../query/service-queue';
import type { SearchContext, Source } from '../source';
import { parseWebResults } from './parse';
import { buildWebQuery } from './query';

export function createWebSource(http: HttpClient, service: Service): Source {
  const address = (q: string): Address => ({ service, path: '/html/', form: { q, kl: 'wt-wt' } });

  async function ask(q: string, limit: number, { signal, caller }: SearchContext): Promise<Page> {
    const { records } = await http.request({ ...address(q), parse: parseWebResults, signal, caller });
    return { records: records.slice(0, limit) };
  }

  return {
    name: 'web',
    queue: queueOf(http, service, (search) => {
      const query = buildWebQuery(search);
      return query ? address(query) : undefined;
    }),
    async search(queries, context) {
      const planned = queries.flatMap((search) => {
        const query = buildWebQuery(search);
        return query ? [{ query, ask: () => ask(query, search.limit, context) }] : [];
      });
      // DuckDuckGo has no official API, and challenges a client that asks often.
      await askAll('web', planned.slice(0, 1), context);
    },
  };
}
