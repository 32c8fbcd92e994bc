import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { serve } from '../../../../../tests/support/mock-service';
import { createHttpClient } from './client';
import { createRateLimiter } from './rate-limiter';
import { newCaller } from './service';

function connect(baseUrl, { rate = undefined, patienceMs = undefined, ...options } = {}) {
  const http = createHttpClient({ timeoutMs: 20_000, ...options });
  onTestFinished(() => http.close());
  const service = { label: 'Archive', baseUrl, rate, patienceMs, limiter: rate && createRateLimiter(rate) };
  const { signal } = new AbortController();
  const get = (path, caller = newCaller(), more = {}) =>
    http
      .request({ service, path, query: { api_key: 'SECRET' }, parse: JSON.parse, signal, caller, ...more })
      .catch((error) => error.kind);
  return Object.assign(get, { waitMs: (reserve) => http.waitMs(service, reserve) });
}
const OK = { body: '"ok"' };
const paths = ({ requests }) => requests.map(({ path }) => path);

describe('the queue', () => {
  it('serves urgent requests first, then the earlier run', async () => {
    const server = await serve(() => OK);
    const get = connect(server.origin, { rate: { requests: 1, perMs: 20 } });
    const [early, late] = [{ since: 1 }, { since: 2 }];
    await Promise.all([get('/late', late), get('/a', early), get('/b', early), get('/urgent', late, { urgent: true })]);
    expect(paths(server)).toEqual(['/urgent', '/a', '/b', '/late']);
  });

  it('does not count the wait for a turn against the service', async () => {
    const server = await serve(() => OK);
    const get = connect(server.origin, { rate: { requests: 1, perMs: 2200 }, timeoutMs: 2000 });
    expect(await Promise.all([get('/a'), get('/b')])).toEqual(['ok', 'ok']);
  });

  it('stops adding to what a slow service has not answered', async () => {
    let open = 0;
    let most = 0;
    const server = await serve(async () => {
      most = Math.max(most, ++open);
      await sleep(300);
      open -= 1;
      return OK;
    });
    const get = connect(server.origin, { rate: { requests: 100, perMs: 10 } });
    const answers = await Promise.all(Array.from({ length: 60 }, (_, n) => get(`/${n}`)));
    expect(new Set(answers)).toEqual(new Set(['ok']));
    expect(most).toBeLessThanOrEqual(24);
  });

  it('turns away a request that would wait too long, but not one that is cached', async () => {
    const server = await serve(() => OK);
    const get = connect(server.origin, { rate: { requests: 2, perMs: 60_000 }, patienceMs: 1000 });
    await get('/a');
    expect([get.waitMs(), get.waitMs(0.5) > 30_000]).toEqual([0, true]);
    expect(await Promise.all([get('/b'), get('/c'), get('/a')])).toEqual(['ok', 'busy', 'ok']);
    expect(paths(server)).toEqual(['/a', '/b']);
  });
});

describe('a failing service', () => {
  it("is not rested for one run's failures, nor are other runs' requests dropped", async () => {
    const server = await serve(({ path }) => (path.startsWith('/bad') ? { status: 403 } : OK));
    const get = connect(server.origin, { rate: { requests: 1, perMs: 50 } });
    const first = newCaller();
    const answers = await Promise.all([get('/bad1', first), get('/bad2', first), get('/good')]);
    expect(answers).toEqual(['refused', 'refused', 'ok']);
    expect(paths(server)).toEqual(['/bad1', '/good']);
  });

  it('that hangs for two runs gets one probe for all who follow, and is used again once it answers', async () => {
    let hangs = true;
    const server = await serve(() => (hangs ? new Promise(() => {}) : OK));
    const get = connect(server.origin, { timeoutMs: 1500 });
    expect(await Promise.all([get('/a'), get('/b')])).toEqual(['timeout', 'timeout']);
    expect(await Promise.all([get('/c'), get('/d'), get('/e')])).toEqual(['timeout', 'timeout', 'timeout']);
    expect(paths(server).slice(2)).toEqual(['/c']);
    hangs = false;
    await vi.waitFor(async () => expect(await get('/f')).toBe('ok'), 5000);
  }, 15_000);

  it('is found again even if it answers more slowly than a run waits for a probe', async () => {
    const server = await serve((_, n) => (n <= 2 ? { status: 403 } : sleep(1400, OK)));
    const get = connect(server.origin);
    expect([await get('/a'), await get('/b'), await get('/c')]).toEqual(['refused', 'refused', 'refused']);
    await vi.waitFor(async () => expect(await get('/d')).toBe('ok'), 10_000);
  }, 15_000);
});

describe('a shared cache', () => {
  it('spares a second process the request, under a key that holds no secret', async () => {
    const server = await serve(() => OK);
    const entries = new Map();
    const sharedCache = { get: async (key) => entries.get(key), set: async (key, bytes) => entries.set(key, bytes) };
    for (let n = 0; n < 2; n++) expect(await connect(server.origin, { sharedCache })('/a')).toBe('ok');
    expect(server.requests).toHaveLength(1);
    expect([...entries.keys()]).toEqual([expect.stringMatching(/^[\da-f]{64}$/)]);
  });

  it('is passed over where it fails', async () => {
    const fail = () => Promise.reject(new Error('Down'));
    const get = connect((await serve(() => OK)).origin, { sharedCache: { get: fail, set: fail } });
    expect(await get('/a')).toBe('ok');
  });
});
