import type { Evidence } from '$lib/domain/evidence';
import type { HttpClient, Service } from '../http/client';
import { askAll, pageSize, type Page } from '../query/round';
import type { SearchQuery, Source } from '../source';
import { parseStudies } from './parse';
import { buildTrialsQuery } from './query';

const FIELDS = [
  'NCTId',
  'BriefTitle',
  'OfficialTitle',
  'StatusModule',
  'LeadSponsorName',
  'BriefSummary',
  'ConditionsModule',
  'DesignModule',
  'ArmsInterventionsModule',
  'ReferencesModule',
  'HasResults',
];
const PLAIN = { fields: FIELDS.join(','), mostHits: 1000 };
/** One trial's outcome tables can run to hundreds of kilobytes. Its tables of harms, as large again, stay behind. */
const WITH_RESULTS = { fields: [...FIELDS, 'OutcomeMeasuresModule'].join(','), mostHits: 20 };

function startedWithin({ date }: Evidence, { from = 0, to = Infinity }: SearchQuery['years'] = {}): boolean {
  const year = Number(date?.slice(0, 4));
  return !date || (year >= from && year <= to);
}

export function createClinicalTrialsSource(http: HttpClient, service: Service): Source {
  async function ask(parameters: Record<string, string>, query: SearchQuery, signal: AbortSignal): Promise<Page> {
    const { fields, mostHits } = query.kind === 'results' ? WITH_RESULTS : PLAIN;
    const size = String(pageSize(query.limit, mostHits));
    const { hits, records } = await http.request({
      service,
      path: '/studies',
      query: { ...parameters, fields, sort: '@relevance', countTotal: 'true', pageSize: size },
      parse: parseStudies,
      fresh: query.fresh,
      signal,
    });
    return { hits, records: records.filter((record) => startedWithin(record, query.years)) };
  }

  return {
    name: 'clinicaltrials',
    async search(queries, context) {
      const planned = queries.flatMap((query) => {
        const parameters = buildTrialsQuery(query);
        if (!parameters) return [];
        const shown = Object.entries(parameters).map(([name, value]) => `${name}=${value}`);
        return [{ query: shown.join(' & '), ask: () => ask(parameters, query, context.signal) }];
      });
      await askAll('clinicaltrials', planned, context);
    },
  };
}
