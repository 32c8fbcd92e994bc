import type { SourceName } from '$lib/domain/evidence';
import type { Limits } from '$lib/domain/limits';
import type { SearchQuery, Source } from '$lib/server/sources/source';

export const PAPER_INDEXES: SourceName[] = ['pubmed', 'europepmc'];
const LOCAL: SourceName[] = ['library', 'sample'];

export function allowedSources(sources: Source[], { sources: chosen, attachedOnly }: Limits): Source[] {
  const names = attachedOnly ? ['library'] : chosen?.map((name) => (name.endsWith('rxiv') ? 'europepmc' : name));
  return sources.filter(({ name }) => names?.includes(name) ?? true);
}

/** Local sources have no rate limit to spare, so they are given every query that they can read. */
export function withLocalSources(query: SearchQuery): SearchQuery {
  return query.sources && !query.text ? { ...query, sources: [...query.sources, ...LOCAL] } : query;
}

/** Where only one index of papers is left, gives it the queries that were meant for the other. */
export function rerouteQueries(queries: SearchQuery[], available: SourceName[]): SearchQuery[] {
  const [standIn, other] = PAPER_INDEXES.filter((name) => available.includes(name));
  if (!standIn || other) return [];
  return queries
    .filter(({ sources, kind }) => sources && !sources.includes(standIn) && kind !== 'preprints')
    .filter(({ sources }) => sources?.some((name) => PAPER_INDEXES.includes(name)))
    .map((query) => ({ ...query, sources: [standIn] }));
}

/** Gives some of a round's queries to another source, in place of any that ask it the same for no more records. */
export function handOver(round: SearchQuery[], moved: SearchQuery[], standIn: SourceName): SearchQuery[] {
  const subject = ({ sources, limit, optional, ...rest }: SearchQuery): string => JSON.stringify(rest);
  const covers = (a: SearchQuery, b: SearchQuery): boolean =>
    a.limit >= b.limit && (!a.optional || Boolean(b.optional)) && subject(a) === subject(b);
  const own = round.filter((query) => query.sources?.includes(standIn));
  const added = moved.filter((query) => !own.some((other) => covers(other, query)));
  const kept = round
    .filter((query) => !moved.includes(query))
    .map((query) =>
      own.includes(query) && added.some((other) => covers(other, query))
        ? { ...query, sources: query.sources?.filter((name) => name !== standIn) }
        : query,
    );
  return [...added.map((query) => ({ ...query, sources: [standIn] })), ...kept];
}
