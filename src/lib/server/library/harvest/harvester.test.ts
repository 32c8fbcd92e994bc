import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createLog } from '$lib/server/log';
import { SourceError } from '$lib/server/sources/http/source-error';
import { tempFolder } from '../../../../../tests/support/app';
import { describeBoth } from '../../../../../tests/support/postgres';
import { openLibrary } from '../library';
import { HarvestDuty } from './duty';
import { Harvester } from './harvester';
import { patient } from './patient-client';
import { addDays, join, subtract } from './ranges';

const TODAY = '2026-06-30';
const preprint = (date, n = 0) => ({
  kind: 'preprint',
  ids: { doi: `10.5555/${date}.${n}` },
  title: `Paper ${date} ${n}`,
  abstract: '',
  authors: [],
  subjects: [],
  date,
});

/** One preprint every other day for a year. It fails once it has sent `pagesLeft` pages. */
function fakeServer(name = 'Fake') {
  const server = {
    name,
    lateDays: 4,
    maxDays: 100,
    maxRows: 20,
    pagesLeft: Infinity,
    held: Array.from({ length: 180 }, (_, n) => preprint(addDays(TODAY, -2 * n))),
    async *pages({ from, to }) {
      const hits = server.held.filter(({ date }) => date >= from && date <= to);
      for (let start = 0; ; start += 4) {
        if (server.pagesLeft-- <= 0) throw new SourceError(name, 'unavailable');
        const records = hits.slice(start, start + 4);
        yield { total: hits.length, rows: records.length, records };
      }
    },
  };
  return server;
}

async function setUp(...servers) {
  const folder = tempFolder();
  const library = await openLibrary(folder);
  const clock = { today: TODAY };
  const harvester = new Harvester(library, servers, createLog('silent'), () => new Date(clock.today));
  onTestFinished(async () => {
    await harvester.close();
    await library.close();
    rmSync(folder, { recursive: true });
  });
  return { library, harvester, clock };
}

test('reads 90 days, then what is new or late, however long the pause', async () => {
  const server = fakeServer();
  const { harvester, clock } = await setUp(server);
  expect(await harvester.run()).toMatchObject([{ fetched: 46, added: 46 }]);
  server.held.push(preprint(addDays(TODAY, -1), 1), preprint(addDays(TODAY, 5)));
  clock.today = addDays(TODAY, 200);
  expect(await harvester.run()).toMatchObject([{ fetched: 4, added: 2 }]);
});

test.each([1, 7, 30])('after failing at page %i, a harvest of another range leaves no gap', async (pages) => {
  const server = Object.assign(fakeServer(), { pagesLeft: pages });
  const { harvester, library } = await setUp(server);
  expect(await harvester.run({ from: '2025-01-01' })).toMatchObject([{ error: 'Fake is out of service.' }]);
  const stored = await library.count();
  server.pagesLeft = Infinity;
  const [{ fetched }] = await harvester.run();
  expect(await library.count()).toBe(180);
  expect(fetched).toBeLessThanOrEqual(180 - stored + server.maxRows);
});

test('keeps to a range that has an end, and reads it again only when told to', async () => {
  const { harvester } = await setUp(fakeServer());
  const range = { from: '2026-01-01', to: '2026-01-10' };
  expect(await harvester.run(range)).toMatchObject([{ fetched: 5 }]);
  expect(await harvester.run(range)).toMatchObject([{ fetched: 0 }]);
  expect(await harvester.run({ ...range, refresh: true })).toMatchObject([{ fetched: 5, added: 0 }]);
});

test('pages that end early are a failure, not an absence', async () => {
  async function* pages() {
    yield { total: 5, rows: 1, records: [preprint(TODAY)] };
    yield { total: 0, rows: 0, records: [] };
  }
  const { harvester } = await setUp({ ...fakeServer(), pages });
  expect((await harvester.run())[0].error).toMatch(/sent 1 of the 5 rows/);
});

test('in the background, a failing server stops no other, and each has its log', async () => {
  const { harvester } = await setUp(Object.assign(fakeServer('Down'), { pagesLeft: 0 }), fakeServer('Up'));
  harvester.startDaily();
  await vi.waitFor(
    async () =>
      expect(await harvester.status()).toMatchObject({
        running: false,
        servers: [
          { name: 'Down', error: 'Down is out of service.' },
          { name: 'Up', added: 46, finishedAt: expect.any(String) },
        ],
      }),
    10_000,
  );
  harvester.startDaily();
  await harvester.status();
  expect((await harvester.status()).running).toBe(false);
  expect(await harvester.history('up', 9)).toHaveLength(1);
});

test('outlasts a bad moment only of a server that has answered', async () => {
  const outcomes = [false, true, false, false, true];
  const request = async () => outcomes.shift() || Promise.reject(new SourceError('Fake', 'timeout'));
  const client = patient({ request }, [1, 1]);
  await expect(client.request({})).rejects.toThrow('did not answer');
  expect([await client.request({}), await client.request({})]).toEqual([true, true]);
});

test('ranges subtract as their days do', () => {
  const ranges = fc.array(
    fc.tuple(fc.nat(40), fc.nat(40)).map(([a, b]) => ({ from: addDays(TODAY, a), to: addDays(TODAY, b) })),
    { maxLength: 5 },
  );
  const days = Array.from({ length: 41 }, (_, n) => addDays(TODAY, n));
  const within = (list) => (day) => list.some(({ from, to }) => from <= day && day <= to);
  const property = fc.property(ranges, ranges, (wanted, holes) => {
    const left = days.filter((day) => within(wanted)(day) && !within(join(holes))(day));
    expect(days.filter(within(subtract(wanted, join(holes))))).toEqual(left);
  });
  fc.assert(property, { seed: 6 });
});

describeBoth('the daily harvest of several processes', (freshUrl) => {
  test('is done by one, and passes to another when that one closes or falls silent', async () => {
    const [folder, url] = [tempFolder(), await freshUrl()];
    const libraries = await Promise.all([1, 2].map(() => openLibrary(folder, url)));
    const harvesters = libraries.map(
      (each) => new Harvester(each, [fakeServer()], createLog('silent'), () => new Date(TODAY)),
    );
    onTestFinished(async () => {
      await Promise.all(libraries.map((library) => library.close()));
      rmSync(folder, { recursive: true });
    });
    for (const harvester of harvesters) harvester.startDaily();
    await expect.poll(() => harvesters[0].history(undefined, 5), { timeout: 30_000 }).not.toEqual([]);
    await Promise.all(harvesters.map((harvester) => harvester.close()));
    expect(await harvesters[1].history(undefined, 5)).toMatchObject([{ added: 46 }]);

    const [first, second] = libraries.map(({ state }) => new HarvestDuty(state));
    const at = (ms) => new Date(Date.parse(TODAY) + ms);
    expect(await first.claim(at(0), 100)).toBe(true);
    expect(await second.claim(at(99), 100)).toBe(false);
    expect(await second.claim(at(100), 100)).toBe(true);
  });
});
