import { createServer as createTcpServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { closedOrigin, serve } from '../../../../../tests/support/mock-service';
import { createHttpClient } from './client';
import { createRateLimiter } from './rate-limiter';

function connect(baseUrl, { limiter = undefined, ...options } = {}) {
  const http = createHttpClient({ timeoutMs: 20_000, ...options });
  onTestFinished(() => http.close());
  const service = { label: 'Archive', baseUrl, limiter };
  return (path = '/', signal = new AbortController().signal) =>
    http.request({ service, path, query: { api_key: 'SECRET' }, parse: (text) => JSON.parse(text), signal });
}
const OK = { body: '{"ok":true}' };
const hang = () => new Promise(() => {});

describe('failures', () => {
  it.each([
    [503, 'unavailable', 3],
    [429, 'limited', 3],
    [403, 'refused', 1],
    [400, 'bad_query', 1],
    [302, 'bad_reply', 2],
    [200, 'bad_reply', 2],
  ])('reports a lasting %i as %s, with no address, key or body', async (status, kind, attempts) => {
    const server = await serve(() => ({ status, body: 'key SECRET' }));
    const error = await connect(server.origin)().catch((error) => error);
    expect(error.kind).toBe(kind);
    expect(error.message).toMatch(/^Archive /);
    expect(`${error.stack} ${JSON.stringify(error)} ${error.cause}`).not.toMatch(/SECRET|127\.0/);
    expect(server.requests).toHaveLength(attempts);
  });

  it('fails at once where the connection is refused, whatever the rate limit', async () => {
    const get = connect(await closedOrigin(), { limiter: createRateLimiter({ requests: 1, perMs: 60_000 }) });
    const errors = await Promise.all(['/a', '/b', '/c'].map((path) => get(path).catch((error) => error.kind)));
    expect(errors).toEqual(['unreachable', 'unreachable', 'unreachable']);
  });

  it('gives up on a connection that never opens, and on the requests behind it', async () => {
    const sockets = [];
    const silent = createTcpServer((socket) => sockets.push(socket));
    await new Promise((resolve) => silent.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => [...sockets.map((socket) => socket.destroy()), silent.close()]);
    const limiter = createRateLimiter({ requests: 1, perMs: 10 });
    const get = connect(`https://127.0.0.1:${silent.address().port}`, { connectTimeoutMs: 200, limiter });
    const kinds = await Promise.all([...'abcdef'].map((path) => get(`/${path}`).catch((error) => error.kind)));
    expect(new Set(kinds)).toEqual(new Set(['unreachable']));
    expect(sockets.length).toBeLessThanOrEqual(2);
  });

  it('does not take every queued request through the retries of a dead service', async () => {
    const server = await serve(() => ({ status: 503 }));
    const get = connect(server.origin, { limiter: createRateLimiter({ requests: 3, perMs: 1000 }) });
    const kinds = await Promise.all([...'abcdefghi'].map((path) => get(`/${path}`).catch((error) => error.kind)));
    expect(new Set(kinds)).toEqual(new Set(['unavailable']));
    expect(server.requests.length).toBeLessThanOrEqual(9);
  });

  it('ends a hanging request at the deadline', async () => {
    const server = await serve(hang);
    await expect(connect(server.origin, { timeoutMs: 200 })()).rejects.toMatchObject({ kind: 'timeout' });
  });

  it('caps a reply, before and after it is unzipped', async () => {
    const zipped = (text) => ({ body: gzipSync(text), headers: { 'content-encoding': 'gzip' } });
    const big = JSON.stringify('a'.repeat(5000));
    const replies = { '/plain': { body: big }, '/zipped': zipped(big), '/small': zipped('[1]') };
    const get = connect((await serve(({ path }) => replies[path])).origin, { maxReplyBytes: 1000 });
    await expect(get('/plain')).rejects.toMatchObject({ kind: 'too_large' });
    await expect(get('/zipped')).rejects.toMatchObject({ kind: 'too_large' });
    expect(await get('/small')).toEqual([1]);
  });
});

describe('retries', () => {
  it('waits as long as Retry-After asks', async () => {
    const server = await serve((_, n) => (n === 1 ? { status: 429, headers: { 'retry-after': '1' } } : OK));
    expect(await connect(server.origin)()).toEqual({ ok: true });
    expect(server.requests[1].at - server.requests[0].at).toBeGreaterThanOrEqual(995);
  });

  it('leaves alone a service that asks for a long pause', async () => {
    const later = new Date(Date.now() + 120_000).toUTCString();
    const server = await serve(() => ({ status: 429, headers: { 'retry-after': later } }));
    const get = connect(server.origin);
    await expect(get('/a')).rejects.toMatchObject({ kind: 'limited' });
    await expect(get('/b')).rejects.toMatchObject({ kind: 'limited' });
    expect(server.requests).toHaveLength(1);
  });

  it('tries again when an open connection breaks', async () => {
    const server = await serve(({ socket }, n) => (n === 1 ? (socket.destroy(), hang()) : OK));
    expect(await connect(server.origin)()).toEqual({ ok: true });
  });
});

describe('sharing', () => {
  it('caches only good replies, and gives each caller its own copy', async () => {
    const server = await serve((_, n) => (n <= 2 ? { body: '<html>' } : OK));
    const get = connect(server.origin);
    await expect(get()).rejects.toMatchObject({ kind: 'bad_reply' });
    const [first, second] = await Promise.all([get(), get()]);
    first.ok = false;
    expect([second, await get()]).toEqual([{ ok: true }, { ok: true }]);
    expect(server.requests).toHaveLength(3);
  });

  it.each([
    ['is old', { maxBytes: 10_000, ttlMs: 1 }],
    ['has no room', { maxBytes: 400, ttlMs: 60_000 }],
  ])('forgets a reply that %s', async (_, cache) => {
    const server = await serve(() => OK);
    const get = connect(server.origin, { cache });
    for (const path of ['/a', '/b', '/a']) await get(path).then(() => sleep(10));
    expect(server.requests).toHaveLength(3);
  });

  it("carries on for one caller after another's abort", async () => {
    const server = await serve(() => sleep(50, OK));
    const get = connect(server.origin);
    const leaver = new AbortController();
    const [left, stayed] = [get('/', leaver.signal), get()];
    leaver.abort(new Error('Stopped'));
    await expect(left).rejects.toThrow('Stopped');
    expect(await stayed).toEqual({ ok: true });
    expect(server.requests).toHaveLength(1);
  });

  it('ends the upstream call and drops queued ones when the last caller aborts', async () => {
    const server = await serve(hang);
    const get = connect(server.origin, { limiter: createRateLimiter({ requests: 1, perMs: 1500 }) });
    const stop = new AbortController();
    const calls = Promise.allSettled([get('/a', stop.signal), get('/b', stop.signal)]);
    await vi.waitFor(() => expect(server.requests).toHaveLength(1), 5000);
    stop.abort();
    expect((await calls).map(({ reason }) => reason.name)).toEqual(['AbortError', 'AbortError']);
    await sleep(1700);
    expect(server.requests.map(({ socket }) => socket.destroyed)).toEqual([true]);
  });
});

describe('proxies', () => {
  it('tunnels https through the proxy', async () => {
    const [proxy, target] = [await serve(() => OK), (await closedOrigin()).replace('http:', 'https:')];
    const tunnels = [];
    proxy.server.on('connect', (request, socket) => {
      tunnels.push(`https://${request.url}`);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    await expect(connect(target, { proxy: { https: proxy.origin } })()).rejects.toMatchObject({ kind: 'unreachable' });
    expect(tunnels).toEqual([target]);
  });

  it('goes straight to a host that is excepted', async () => {
    const server = await serve(() => OK);
    const proxy = { http: await closedOrigin(), except: '127.0.0.1' };
    expect(await connect(server.origin, { proxy })()).toEqual({ ok: true });
  });
});
