import type { Evidence } from '$lib/domain/evidence';
import type { Address, HttpClient } from '../http/client';
import type { Service } from '../http/service';
import { askAll, finishAll, pageSize, type Page } from '../query/round';
import { OPTIONAL_WAIT_MS, queueOf } from '../query/service-queue';
import type { SearchContext, SearchQuery, Source } from '../source';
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
const WITH_RESULTS = { fields: [...FIELDS, 'OutcomeMeasuresModule'].join(','), mostHits: 40 };

function startedWithin({ date }: Evidence, { from = 0, to = Infinity }: SearchQuery['years'] = {}): boolean {
  const year = Number(date?.slice(0, 4));
  return !date || (year >= from && year <= to);
}

/** A search for trials with results, which a plain search of the same round takes in. */
function narrows(results: SearchQuery, plain: SearchQuery): boolean {
  const subject = (query: SearchQuery): string => JSON.stringify(buildTrialsQuery({ ...query, kind: 'any' }));
  const fits = plain.kind === 'any' && plain.limit <= WITH_RESULTS.mostHits;
  return results.kind === 'results' && fits && subject(results) === subject(plain);
}

export function createClinicalTrialsSource(http: HttpClient, service: Service): Source {
  function address(query: SearchQuery, withResults = query.kind === 'results'): Address | undefined {
    const parameters = buildTrialsQuery(query);
    if (!parameters) return undefined;
    const { fields, mostHits } = withResults ? WITH_RESULTS : PLAIN;
    const size = String(pageSize(query.limit, mostHits));
    const rest = { fields, sort: '@relevance', countTotal: 'true', pageSize: size };
    return { service, path: '/studies', query: { ...parameters, ...rest } };
  }

  /** Gives the number of trials that match. */
  async function send(query: SearchQuery, context: SearchContext, withResults?: boolean): Promise<number> {
    const { signal, caller } = context;
    const target = address(query, withResults);
    if (!target) return 0;
    let matches = 0;
    const ask = async (): Promise<Page> => {
      const { hits, records } = await http.request({
        ...target,
        parse: parseStudies,
        fresh: query.fresh,
        signal,
        caller,
      });
      matches = hits ?? Infinity;
      return { hits, records: records.filter((record) => startedWithin(record, query.years)) };
    };
    const shown = Object.entries(buildTrialsQuery(query) ?? {}).map(([name, value]) => `${name}=${value}`);
    await askAll('clinicaltrials', [{ query: shown.join(' & '), ask }], context);
    return matches;
  }

  const queue = queueOf(http, service, address);

  /** The registry allows few requests, so one brings the trials with their results, and a second only what it missed. */
  async function sendBoth(plain: SearchQuery, results: SearchQuery, context: SearchContext): Promise<void> {
    if ((await send(plain, context, true)) <= plain.limit) return;
    if (queue.isFree(results) || queue.waitMs() <= OPTIONAL_WAIT_MS) await send(results, context);
    else context.onSkipped?.();
  }

  return {
    name: 'clinicaltrials',
    queue,
    async search(queries, context) {
      const tasks = queries
        .filter((query) => !queries.some((other) => narrows(query, other)))
        .map((query) => {
          const results = queries.find((other) => narrows(other, query));
          return results ? sendBoth(query, results, context) : send(query, context);
        });
      await finishAll(tasks);
    },
  };
}
