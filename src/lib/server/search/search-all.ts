import { AppError } from '$lib/domain/errors';
import type { Evidence, SourceName } from '$lib/domain/evidence';
import type { SourceStatus } from '$lib/domain/run';
import type { Library } from '$lib/server/library/library';
import { librarySource } from '$lib/server/library/research/library-source';
import { toEvidence } from '$lib/server/library/to-evidence';
import type { SearchQuery, Source } from '$lib/server/sources/source';
import { gather, type SourceOutcome } from './gather';
import { EvidencePool } from './pool';
import { createRanker, type Ranker } from './ranker';

export interface SearchAllOptions {
  source?: string;
  /** The most records to take from each source. */
  limit: number;
  signal: AbortSignal;
  timeoutMs: number;
  ranker?: Ranker;
}

export interface SearchResult {
  query: string;
  evidence: Evidence[];
  sources: SourceStatus[];
}

export interface Search {
  /** Those that can be asked alone. */
  sources: SourceName[];
  run(text: string, options: Omit<SearchAllOptions, 'timeoutMs'>): Promise<SearchResult>;
}

const PREPRINT_SERVERS = ['biorxiv', 'medrxiv'] as const;
/** Europe PMC answers for both servers at once, so one server's share takes a longer list. */
const PREPRINT_SURPLUS = 5;

/** What the sources give for a user's own words: merged and ranked, but not filtered. */
export async function searchAll(sources: Source[], text: string, options: SearchAllOptions): Promise<SearchResult> {
  const { limit, signal, timeoutMs, ranker = createRanker() } = options;
  if (!text.trim()) throw new AppError('empty_query', 'Give some words to search for.');

  const pool = new EvidencePool();
  const outcomes = await gather(choose(sources, options.source), [{ text: text.trim(), kind: 'any', limit }], {
    signal,
    timeoutMs,
    onRecords: (_source, records) => pool.add(records),
  });
  for (const [keepId, dropId] of await ranker.nearDuplicates(pool.all())) pool.fold(keepId, dropId);

  const records = pool.all();
  const scores = await ranker.score(text, records, signal);
  const evidence = records
    .map((record, index) => ({ ...record, relevance: scores[index] ?? 0 }))
    .sort((a, b) => b.relevance - a.relevance || a.id.localeCompare(b.id));
  return { query: text, evidence, sources: outcomes.map(statusOf) };
}

/** The library joins the others when it holds anything. */
export function createSearch(sources: Source[], timeoutMs: number, library?: Library): Search {
  return {
    sources: [...new Set(offeredBy(sources).map(({ name }) => name)), ...(library ? (['library'] as const) : [])],
    async run(text, options) {
      if (options.source?.toLowerCase() === 'library' && text.trim())
        return searchLibrary(library, text, options.limit);
      const local = library && (options.source || (await library.count())) ? [librarySource(library)] : [];
      return searchAll([...sources, ...local], text, { ...options, timeoutMs });
    },
  };
}

/** Asked alone, the library keeps its own order, and a malformed query is an error that names the place. */
async function searchLibrary(library: Library | undefined, query: string, limit: number): Promise<SearchResult> {
  const entries = (await library?.search(query, { sort: 'relevance', limit }))?.entries ?? [];
  const evidence = entries.map((entry, rank) => ({ ...toEvidence(entry), relevance: 1 - rank / entries.length }));
  const count = evidence.length;
  return { query, evidence, sources: [{ name: 'library', status: count ? 'found' : 'empty', count }] };
}

function offeredBy(sources: Source[]): Source[] {
  const europePmc = sources.find((source) => source.name === 'europepmc');
  return [...sources, ...(europePmc ? PREPRINT_SERVERS.map((server) => preprintsOf(server, europePmc)) : [])];
}

function choose(sources: Source[], name: string | undefined): Source[] {
  if (name === undefined) return sources;
  const offered = offeredBy(sources);
  const chosen = offered.find((source) => source.name === name.toLowerCase());
  if (chosen) return [chosen];
  const names = [...new Set(offered.map((source) => source.name))].join(', ');
  throw new AppError('unknown_source', `There is no source called "${name}". Choose from: ${names}.`);
}

function preprintsOf(server: (typeof PREPRINT_SERVERS)[number], europePmc: Source): Source {
  return {
    name: server,
    search(queries, context) {
      let room = queries.reduce((sum, query) => sum + query.limit, 0);
      const wider = queries.map((query): SearchQuery => ({
        ...query,
        kind: 'preprints',
        limit: query.limit * PREPRINT_SURPLUS,
      }));
      return europePmc.search(wider, {
        ...context,
        onRecords(records) {
          const own = records.filter((record) => record.source === server).slice(0, room);
          room -= own.length;
          context.onRecords(own);
        },
      });
    },
  };
}

function statusOf({ name, count, error }: SourceOutcome): SourceStatus {
  if (error !== undefined) return { name, status: 'failed', count, error };
  return { name, status: count > 0 ? 'found' : 'empty', count };
}
