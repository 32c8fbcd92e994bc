import type { RunEvent } from '$lib/domain/events';

/**
 * The least time that a run's requests could take if nothing else took any: rounds follow one another, a round's
 * searches go together, PubMed's fetch follows its searches, and each limited source takes so many requests a second.
 * `fetches` is how many fetches the run made, at most one a round.
 */
export function forcedWait(
  events: RunEvent[],
  fetches: number,
  replyMs: number,
  perSecond: Record<string, number>,
): number {
  const rounds: string[][] = [];
  for (const event of events) {
    if (event.type === 'searching') rounds.push([]);
    if (event.type === 'source') rounds.at(-1)?.push(...event.queries.map(({ source }) => source));
  }

  const sent = new Map<string, number[]>();
  function answeredAt(source: string, readyAt: number): number {
    const earlier = sent.get(source) ?? [];
    const at = Math.max(readyAt, (earlier[earlier.length - (perSecond[source] ?? Infinity)] ?? -Infinity) + 1000);
    sent.set(source, [...earlier, at]);
    return at + replyMs;
  }

  return rounds.reduce((start, sources) => {
    const ends = sources.map((source) => answeredAt(source, start));
    const searched = ends.findLast((_, n) => sources[n] === 'pubmed');
    if (searched && fetches-- > 0) ends.push(answeredAt('pubmed', searched));
    return Math.max(start, ...ends);
  }, 0);
}
