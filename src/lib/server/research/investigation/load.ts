import type { SourceName } from '$lib/domain/evidence';
import { OPTIONAL_WAIT_MS } from '$lib/server/sources/query/service-queue';
import type { SearchQuery, Source } from '$lib/server/sources/source';
import { handOver, PAPER_INDEXES } from './routing';

/** A query that one source was not sent. */
export interface Skip {
  name: SourceName;
  query: SearchQuery;
}

export interface Fitted {
  queries: SearchQuery[];
  skipped: Skip[];
  /** Whether Europe PMC was given queries that were meant for PubMed. */
  diverted: boolean;
}

/**
 * Fits a round to the sources' queues: optional queries are given up where the wait is long, and PubMed's go to
 * Europe PMC where that is quicker. What is cached is always kept.
 */
export function fitToLoad(wanted: SearchQuery[], sources: Source[]): Fitted {
  const queues = new Map(sources.map(({ name, queue }) => [name, queue]));
  const waitOf = (name: SourceName): number => queues.get(name)?.waitMs() ?? 0;
  const costs = (name: SourceName, query: SearchQuery): boolean => queues.get(name)?.isFree(query) === false;

  const canStandIn = queues.has('europepmc') && !queues.get('europepmc')?.isResting();
  const divert = canStandIn && waitOf('pubmed') > Math.max(OPTIONAL_WAIT_MS, waitOf('europepmc'));
  const moved = divert ? wanted.filter((query) => query.sources?.includes('pubmed') && costs('pubmed', query)) : [];
  const rerouted = handOver(wanted, moved, 'europepmc');

  const skipped: Skip[] = [];
  const queries = rerouted.map((query) => {
    if (!query.optional || !query.sources) return query;
    const dropped = query.sources.filter((name) => costs(name, query) && waitOf(name) > OPTIONAL_WAIT_MS);
    skipped.push(...dropped.map((name) => ({ name, query })));
    return { ...query, sources: query.sources.filter((name) => !dropped.includes(name)) };
  });
  return { queries, skipped, diverted: moved.length > 0 };
}

/** A follow-up round is made whole or not at all: half of one would favour the candidates that it reached. */
export function lacksPapers({ skipped }: Fitted): boolean {
  return skipped.some(({ name }) => PAPER_INDEXES.includes(name));
}
