import type { HttpClient, Service } from '../http/client';
import { askAll, type Page } from '../query/round';
import type { Source } from '../source';
import { parseWebResults } from './parse';
import { buildWebQuery } from './query';

export function createWebSource(http: HttpClient, service: Service): Source {
  async function ask(q: string, limit: number, signal: AbortSignal): Promise<Page> {
    const form = { q, kl: 'wt-wt' };
    const { records } = await http.request({ service, path: '/html/', form, parse: parseWebResults, signal });
    return { records: records.slice(0, limit) };
  }

  return {
    name: 'web',
    async search(queries, context) {
      const planned = queries.flatMap((search) => {
        const query = buildWebQuery(search);
        return query ? [{ query, ask: () => ask(query, search.limit, context.signal) }] : [];
      });
      // DuckDuckGo has no official API, and challenges a client that asks often.
      await askAll('web', planned.slice(0, 1), context);
    },
  };
}
