import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { createSharedCache } from '$lib/server/sources/shared/shared-cache';
import { createSharedLimiter } from '$lib/server/sources/shared/shared-limiter';
import { openSharedDb } from '$lib/server/sources/shared/tables';
import { runCli, startApp } from '../support/app';
import { research } from '../support/app-client';
import { serve } from '../support/mock-server';
import { describePostgres, freshDatabase, query } from '../support/postgres';

const never = new AbortController().signal;

async function open() {
  const url = await freshDatabase();
  const db = await openSharedDb(url);
  onTestFinished(() => db.destroy());
  return { url, db };
}

/** Finds nothing, and refuses a fourth request within a second. */
async function strictPubmed() {
  const seen = { times: [], refused: 0, askers: new Set() };
  const server = await serve((request, response) => {
    seen.askers.add(new URL(request.url, server.origin).searchParams.get('email'));
    const now = performance.now();
    if (seen.times.filter((time) => now - time < 1000).length >= 3) {
      seen.refused += 1;
      return response.writeHead(429).end();
    }
    seen.times.push(now);
    response.end(JSON.stringify({ esearchresult: { count: '0', idlist: [] } }));
  });
  onTestFinished(server.close);
  return { seen, origin: server.origin };
}

describePostgres('sources shared through PostgreSQL', () => {
  it("keep two processes within PubMed's limit", { timeout: 180_000 }, async () => {
    const [DATABASE_URL, { seen, origin }] = await Promise.all([freshDatabase(), strictPubmed()]);
    // With room for two runs each, both processes have to work. Their addresses tell them apart.
    const env = { DATABASE_URL, PUBMED_BASE_URL: origin, RUNS_AT_ONCE: '2' };
    const apps = await Promise.all([1, 2].map((n) => startApp({ ...env, NCBI_EMAIL: `${n}@example.org` })));
    onTestFinished(() => Promise.all(apps.map((app) => app.stop())));
    const ask = (drug, n) =>
      research(apps[n % 2].origin, { question: `Can ${drug} treat psoriasis?`, limits: { sources: ['pubmed'] } });

    for (const { sources } of await Promise.all(['aspirin', 'metformin', 'lithium', 'ketamine'].map(ask))) {
      expect(sources).toContainEqual(expect.objectContaining({ name: 'pubmed', status: 'empty' }));
    }
    expect(seen.times.length).toBeGreaterThanOrEqual(12);
    expect([seen.askers.size, seen.refused]).toEqual([2, 0]);
  });

  it('spare one process what another has asked, and store no address or key', async () => {
    const [DATABASE_URL, { seen, origin }] = await Promise.all([freshDatabase(), strictPubmed()]);
    const env = { DATABASE_URL, PUBMED_BASE_URL: origin, NCBI_API_KEY: 'made-up-key' };
    const search = () => runCli(['search', 'zorbamide', '--source', 'pubmed'], { env });
    expect([await search(), await search()]).toMatchObject([{ code: 0 }, { code: 0 }]);
    expect(seen.times).toHaveLength(1);
    expect(await query(DATABASE_URL, `select from source_turns where free_at > now() + interval '1 s'`)).toEqual([]);
    const [{ key, bytes }] = await query(DATABASE_URL, 'select * from source_replies');
    expect([key, bytes.includes('made-up-key')]).toEqual([expect.stringMatching(/^[\da-f]{64}$/), false]);
  });

  it('give turns in order, and take back one that was given up, unused or left by a dead process', async () => {
    const { db, url } = await open();
    const limiter = (service = 'slow') => createSharedLimiter(db, service, { requests: 1, perMs: 3_600_000 });
    const waiting = (count) =>
      expect.poll(() => query(url, `select from source_turns where free_at > now()`)).toHaveLength(count);
    const first = await limiter().acquire(never);
    const leaving = new AbortController();
    const left = limiter()
      .acquire(leaving.signal)
      .catch((reason) => reason);
    await waiting(2);
    const second = limiter().acquire(never);
    await waiting(3);
    const third = limiter().acquire(never);
    await waiting(4);
    leaving.abort('Stopped');
    expect(await left).toBe('Stopped');

    first.done();
    await second;
    await limiter('another').acquire(never);
    expect(await Promise.race([third, sleep(600, 'waiting')])).toBe('waiting');
    await query(url, `update source_turns set free_at = now() where number = 3`);
    await third;
  });

  it('keep to the limit alone while the database is away', async () => {
    const { db } = await open();
    await db.destroy();
    const limiter = createSharedLimiter(db, 'slow', { requests: 1, perMs: 3_600_000 });
    await limiter.acquire(never);
    await expect(limiter.acquire(AbortSignal.timeout(200))).rejects.toThrow(/timeout/);
  });

  it('hold replies until they expire, and the newest within a bound', async () => {
    const { db, url } = await open();
    const cache = createSharedCache(db, 3500);
    await cache.set('expired', Buffer.of(0), -1);
    expect(await cache.get('expired')).toBeUndefined();
    for (const key of 'abcde') await cache.set(key, Buffer.alloc(1000, key), 60_000);
    expect(await query(url, 'select key from source_replies order by key')).toEqual([...'cde'].map((key) => ({ key })));
    expect(await cache.get('e')).toEqual(Buffer.alloc(1000, 'e'));
  });
});
