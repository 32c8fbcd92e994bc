import type { Evidence } from '$lib/domain/evidence';
import { createCache } from '../http/cache';
import type { Address, HttpClient } from '../http/client';
import type { Service } from '../http/service';
import { askAll, finishAll, pageSize, type Page } from '../query/round';
import { queueOf } from '../query/service-queue';
import type { SearchContext, SearchQuery, Source } from '../source';
import { parsePubmedXml } from './parse-articles';
import { parsePubmedSearch } from './parse-search';
import { buildPubmedQuery, lostItsSubject, type PubmedQuery } from './query';

const MAX_HITS = 1000;
/** The most that PubMed takes in an address. */
const BATCH_SIZE = 200;
/** An id may be missing from a reply, but not every one of this many. */
const TOO_MANY_MISSING = 3;
const RECORD_CACHE = { maxBytes: 48 * 2 ** 20, ttlMs: 6 * 3_600_000 };

function parseBatch(xml: string, asked: number): Evidence[] {
  const { records, skipped, complete } = parsePubmedXml(xml);
  const hollow = !records.length && (skipped.length > 0 || asked >= TOO_MANY_MISSING || xml.includes('<ERROR'));
  if (!complete || hollow) throw new Error('Not a whole set of records.');
  return records;
}

interface NcbiUser {
  apiKey?: string;
  email?: string;
}

/** What every request to PubMed carries. */
export function ncbiParameters({ apiKey, email }: NcbiUser): Record<string, string | undefined> {
  return { db: 'pubmed', tool: 'deepcritical', email, api_key: apiKey };
}

export function createPubmedSource(http: HttpClient, service: Service, user: NcbiUser = {}): Source {
  const common = ncbiParameters(user);
  /** Null stands for an id that PubMed has no record of. */
  const papers = createCache<Evidence | null>(RECORD_CACHE);

  const address = ({ term }: PubmedQuery, { limit }: SearchQuery): Address => ({
    service,
    path: '/esearch.fcgi',
    query: { ...common, term, retmode: 'json', sort: 'relevance', retmax: String(pageSize(limit, MAX_HITS)) },
  });

  async function find(query: PubmedQuery, search: SearchQuery, { signal, caller }: SearchContext) {
    const { fresh } = search;
    const found = await http.request({ ...address(query, search), parse: parsePubmedSearch, fresh, signal, caller });
    return lostItsSubject(query.subject, found.notFound) ? { hits: 0, pmids: [] } : found;
  }

  async function fetchBatch(
    pmids: string[],
    fresh: boolean,
    { signal, caller, onRecords }: SearchContext,
  ): Promise<void> {
    const records = await http.request({
      service,
      path: '/efetch.fcgi',
      query: { ...common, retmode: 'xml', id: pmids.join(',') },
      parse: (xml) => parseBatch(xml, pmids.length),
      signal,
      caller,
      cache: 'shared',
      fresh,
      urgent: true,
    });
    const byPmid = new Map(records.map((record) => [record.ids.pmid, record]));
    for (const pmid of pmids) papers.set(pmid, byPmid.get(pmid) ?? null);
    if (records.length) onRecords(records);
  }

  return {
    name: 'pubmed',
    queue: queueOf(http, service, (search) => {
      const query = buildPubmedQuery(search);
      return query && address(query, search);
    }),
    async search(queries, context) {
      const seen = new Set<string>();
      const toFetch: { pmid: string; rank: number }[] = [];

      /** Gives the papers already held, and notes the rest for one fetch after all the searches. */
      async function ask(query: PubmedQuery, search: SearchQuery): Promise<Page> {
        const { hits, pmids } = await find(query, search, context);
        const records: Evidence[] = [];
        for (const [rank, pmid] of pmids.entries()) {
          if (seen.has(pmid)) continue;
          seen.add(pmid);
          const held = search.fresh ? undefined : papers.get(pmid);
          if (held) records.push(held);
          else if (held === undefined) toFetch.push({ pmid, rank });
        }
        return { hits, records };
      }

      function fetchTheRest(): Promise<void> {
        const pmids = toFetch.sort((a, b) => a.rank - b.rank || a.pmid.localeCompare(b.pmid)).map(({ pmid }) => pmid);
        const batches = Array.from({ length: Math.ceil(pmids.length / BATCH_SIZE) }, (_, n) =>
          pmids.slice(n * BATCH_SIZE, (n + 1) * BATCH_SIZE),
        );
        const fresh = queries.some((query) => query.fresh);
        return finishAll(batches.map((batch) => fetchBatch(batch, fresh, context)));
      }

      const planned = queries.flatMap((query) => {
        const built = buildPubmedQuery(query);
        return built ? [{ query: built.term, ask: () => ask(built, query) }] : [];
      });
      await askAll('pubmed', planned, context).finally(fetchTheRest);
    },
  };
}
