import { LRUCache } from 'lru-cache';
import type { Address, HttpClient } from '../http/client';
import type { Caller, Service } from '../http/service';
import { narrows } from '../query/narrowing';
import { askAll, finishAll, pageSize, type Page } from '../query/round';
import { OPTIONAL_WAIT_MS, queueOf } from '../query/service-queue';
import type { SearchContext, SearchQuery, Source, SourceQueue } from '../source';
import { parseEuropePmc } from './parse';
import { buildEuropePmcQuery } from './query';

const MAX_HITS = 1000;
const MOST_REMEMBERED = 200;

export function createEuropePmcSource(http: HttpClient, service: Service): Source {
  const address = (query: string, { limit }: SearchQuery): Address => ({
    service,
    path: '/search',
    query: { query, format: 'json', resultType: 'core', pageSize: String(pageSize(limit, MAX_HITS)) },
  });
  const requests = queueOf(http, service, (search) => {
    const query = buildEuropePmcQuery(search);
    return query ? address(query, search) : undefined;
  });
  /** Each run's searches that brought every record that matches them. */
  const exhaustive = new WeakMap<Caller, SearchQuery[]>();
  /** The latest of them, whoever's. */
  const recent = new LRUCache<string, SearchQuery>({ max: MOST_REMEMBERED });
  const isAnsweredByCache = (query: SearchQuery): boolean =>
    !query.fresh && [...recent.values()].some((broad) => narrows(query, broad) && requests.isFree(broad));
  const queue: SourceQueue = { ...requests, isFree: (query) => requests.isFree(query) || isAnsweredByCache(query) };

  /** Says whether the reply held every match. */
  async function send(search: SearchQuery, context: SearchContext): Promise<boolean> {
    const { signal, caller } = context;
    const query = buildEuropePmcQuery(search);
    if (!query) return false;
    let isWhole = false;
    const ask = async (): Promise<Page> => {
      const { fresh } = search;
      const page = await http.request({ ...address(query, search), parse: parseEuropePmc, fresh, signal, caller });
      isWhole = page.records.length >= (page.hits ?? Infinity);
      return page;
    };
    await askAll('europepmc', [{ query, ask }], context);
    if (isWhole && search.kind === 'any') recent.set(query, { ...search, fresh: false });
    return isWhole;
  }

  return {
    name: 'europepmc',
    queue,
    /** A narrower search waits for the broad one, and is not sent if that has brought all there is. */
    async search(queries, context) {
      context.signal.throwIfAborted();
      const { caller } = context;
      const whole = (caller && exhaustive.get(caller)) ?? [];
      if (caller) exhaustive.set(caller, whole);
      const isNeeded = (query: SearchQuery): boolean => !whole.some((broad) => narrows(query, broad));
      const needed = queries.filter(isNeeded);
      const waitsFor = (query: SearchQuery, broad: SearchQuery): boolean => !broad.overflows && narrows(query, broad);
      const broadest = needed.filter((query) => !needed.some((other) => waitsFor(query, other)));

      async function sendAfter(broad: SearchQuery, query: SearchQuery): Promise<void> {
        // A round that is optional as a whole has been judged affordable, and is not left half made.
        const canGoWithout = query.optional && !broad.optional && !queue.isFree(query);
        if (canGoWithout && queue.waitMs() > OPTIONAL_WAIT_MS) context.onSkipped?.();
        else await send(query, context);
      }

      await finishAll(
        broadest.map(async (broad) => {
          if (await send(broad, context)) whole.push(broad);
          const narrower = needed.filter((query) => broadest.find((other) => waitsFor(query, other)) === broad);
          await finishAll(narrower.filter(isNeeded).map((query) => sendAfter(broad, query)));
        }),
      );
    },
  };
}
