import type { HttpClient, Service } from '../http/client';
import { askAll, pageSize } from '../query/round';
import type { Source } from '../source';
import { parseEuropePmc } from './parse';
import { buildEuropePmcQuery } from './query';

const MAX_HITS = 1000;

export function createEuropePmcSource(http: HttpClient, service: Service): Source {
  return {
    name: 'europepmc',
    async search(queries, context) {
      const planned = queries.flatMap((search) => {
        const query = buildEuropePmcQuery(search);
        if (!query) return [];
        const ask = () =>
          http.request({
            service,
            path: '/search',
            query: { query, format: 'json', resultType: 'core', pageSize: String(pageSize(search.limit, MAX_HITS)) },
            parse: parseEuropePmc,
            fresh: search.fresh,
            signal: context.signal,
          });
        return [{ query, ask }];
      });
      await askAll('europepmc', planned, context);
    },
  };
}
