import type { Address, HttpClient } from '../http/client';
import type { Service } from '../http/service';
import { askAll, pageSize } from '../query/round';
import { queueOf } from '../query/service-queue';
import type { SearchQuery, Source } from '../source';
import { parseEuropePmc } from './parse';
import { buildEuropePmcQuery } from './query';

const MAX_HITS = 1000;

export function createEuropePmcSource(http: HttpClient, service: Service): Source {
  const address = (query: string, { limit }: SearchQuery): Address => ({
    service,
    path: '/search',
    query: { query, format: 'json', resultType: 'core', pageSize: String(pageSize(limit, MAX_HITS)) },
  });

  return {
    name: 'europepmc',
    queue: queueOf(http, service, (search) => {
      const query = buildEuropePmcQuery(search);
      return query ? address(query, search) : undefined;
    }),
    async search(queries, context) {
      const { signal, caller } = context;
      const planned = queries.flatMap((search) => {
        const query = buildEuropePmcQuery(search);
        if (!query) return [];
        const { fresh } = search;
        return [
          {
            query,
            ask: () => http.request({ ...address(query, search), parse: parseEuropePmc, fresh, signal, caller }),
          },
        ];
      });
      await askAll('europepmc', planned, context);
    },
  };
}
