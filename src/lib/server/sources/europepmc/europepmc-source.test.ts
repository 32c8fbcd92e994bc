import { describe, expect, it } from 'vitest';
import type { HttpClient } from '../http/client';
import { newCaller } from '../http/service';
import type { SearchQuery } from '../source';
import { createEuropePmcSource } from './europepmc-source';

const BROAD: SearchQuery = { drug: ['zorbex'], condition: ['pox'], kind: 'any', limit: 2 };
const TRIALS: SearchQuery = { ...BROAD, kind: 'trials' };
const IN_MICE: SearchQuery = { ...BROAD, terms: [['mice']] };

/** A service with so many matches for any search, of which it sends two at most. `round` gives what became of one. */
function setUp(hitCount: number, waitMs = 0) {
  const result = ['1', '2'].slice(0, hitCount).map((id) => ({ id, source: 'MED', title: `Paper ${id}` }));
  const http = {
    request: async ({ parse }) => parse(JSON.stringify({ hitCount, resultList: { result } }), 200),
    holds: () => false,
    waitMs: () => waitMs,
    isResting: () => false,
    close: async () => {},
  } satisfies HttpClient;
  const source = createEuropePmcSource(http, { label: 'Europe PMC', baseUrl: '' });
  return async function round(queries: SearchQuery[], caller = newCaller()) {
    const counts = { sent: 0, skipped: 0 };
    await source.search(queries, {
      signal: new AbortController().signal,
      caller,
      onRecords() {},
      onQuery: () => void counts.sent++,
      onSkipped: () => void counts.skipped++,
    });
    return counts;
  };
}

describe('a narrower search', () => {
  it.each([
    [2, 1],
    [3, 3],
  ])('is sent only if the broad one left some out: %i matches, %i requests', async (hits, sent) => {
    expect(await setUp(hits)([TRIALS, BROAD, IN_MICE])).toEqual({ sent, skipped: 0 });
  });

  it('is spared in later rounds of the run that has the records, and in no other run', async () => {
    const [round, caller] = [setUp(2), newCaller()];
    await round([BROAD], caller);
    expect((await round([IN_MICE], caller)).sent).toBe(0);
    expect((await round([IN_MICE])).sent).toBe(1);
  });

  it.each<[string, Partial<SearchQuery>]>([
    ['another drug', { drug: ['quillam'] }],
    ['a further name', { drug: ['zorbex', 'ZX-1'] }],
    ['no condition', { condition: undefined }],
    ['other years', { years: { from: 2020 } }],
    ["a user's own words", { text: 'zorbex' }],
  ])('is not one with %s', async (_, change) => {
    expect((await setUp(2)([BROAD, { ...TRIALS, ...change }])).sent).toBe(2);
  });

  it('does not wait for a search that is expected to overflow', async () => {
    expect((await setUp(2)([{ ...BROAD, overflows: true }, TRIALS])).sent).toBe(2);
  });

  it('is given up behind a long queue if it is optional, unless its whole round is', async () => {
    const round = setUp(3, 60_000);
    const optional = (query: SearchQuery): SearchQuery => ({ ...query, optional: true });
    expect(await round([BROAD, TRIALS, optional(IN_MICE)])).toEqual({ sent: 2, skipped: 1 });
    expect(await round([BROAD, TRIALS, IN_MICE].map(optional))).toEqual({ sent: 3, skipped: 0 });
  });
});
