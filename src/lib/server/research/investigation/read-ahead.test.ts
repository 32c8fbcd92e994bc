import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import type { Pair } from '$lib/domain/topic';
import { madeUp } from '$lib/server/search/made-up-record';
import { unknownConcept } from '../vocabulary/table';
import { ReadAhead } from './read-ahead';
import { takeTurn } from '$lib/server/thread';

const PAIR: Pair = { drug: unknownConcept('zorbex'), condition: unknownConcept('pox') };
const RECORDS = ['1', '2'].map((id) => madeUp({ id }));

function setUp() {
  const read: string[] = [];
  const run = new AbortController();
  return { read, run, ahead: new ReadAhead(({ id }) => void read.push(id), run.signal) };
}

it('reads each record once, and only when no run wants the thread', async () => {
  const { read, ahead } = setUp();
  ahead.offer(RECORDS.slice(0, 1), PAIR);
  ahead.offer(RECORDS, PAIR);
  for (const end = performance.now() + 30; performance.now() < end;) await takeTurn();
  expect(read).toEqual([]);
  await vi.waitFor(() => expect(read).toEqual(['1', '2']));
});

it('reads nothing for a run that has ended', async () => {
  const { read, run, ahead } = setUp();
  ahead.offer(RECORDS, PAIR);
  run.abort();
  await sleep(30);
  expect(read).toEqual([]);
});
