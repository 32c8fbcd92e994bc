import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startApp } from '../support/app';
import { madeUpPaper, writeFile } from '../support/imports';
import { clientOf, newVisitor } from '../support/visitor';

const TOKEN = 'made-up-access-token';
const QUESTION = 'Can ketamine treat depression?';
const JSON_TYPE = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' };
const PING = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'ping' });

/** Read from the source, so that a new route is checked as soon as it exists. */
const ROUTES = readdirSync('src/routes', { recursive: true }).flatMap((file) => {
  const path = `/${dirname(file).replaceAll(sep, '/')}`.replace(/\/\(\w+\)/, '') || '/';
  if (file.endsWith('+page.svelte')) return { method: 'GET', path };
  if (!file.endsWith('+server.ts')) return [];
  const methods = readFileSync(join('src/routes', file), 'utf8').match(/(?<=^export const )[A-Z]+\b/gm) ?? ['POST'];
  return methods.map((method) => ({ method, path }));
});

/** Unlike `fetch`, it can send any Host. The connection always goes to the app on loopback. */
async function send({ origin }, path, headers = {}, body?) {
  const [reply] = await once(request(origin + path, { method: body ? 'POST' : 'GET', headers }).end(body), 'response');
  return { status: reply.statusCode, headers: reply.headers, body: await text(reply) };
}

function running(env) {
  const app = {};
  beforeAll(async () => void Object.assign(app, await startApp(env)));
  afterAll(() => app.stop?.());
  return app;
}

describe('an open server', () => {
  const app = running({ FRAME_ANCESTORS: 'https://wiki.test' });

  test('gives pages a strict policy, and everything else an inert one', async () => {
    const policyAt = async (path) => (await send(app, path)).headers['content-security-policy'];
    for (const path of ['/', '/library', '/grim', '/s/none', '/nowhere']) {
      const policy = await policyAt(path);
      expect(policy).toMatch(/default-src 'none'.*script-src 'self' 'nonce-[^' ]+';/);
      expect(policy).not.toMatch(/unsafe-(inline|eval)|upgrade-insecure/);
      expect(policy).toMatch(/frame-ancestors 'self' https:\/\/huggingface.co https:\/\/\*.hf.space .*wiki.test$/);
    }
    expect(await policyAt('/')).not.toBe(await policyAt('/'));
    expect(await policyAt('/library/feed')).toMatch(/^default-src 'none'/);
  });

  test("refuses another site's write on every route", async () => {
    const writes = [...ROUTES.filter(({ method }) => method !== 'GET'), { method: 'POST', path: '/library' }];
    expect(writes.length).toBeGreaterThan(10);
    for (const { method, path } of writes) {
      const reply = await fetch(app.origin + path, { method, headers: { origin: 'https://other.test' } });
      expect([path, reply.status, (await reply.json()).error.code]).toEqual([path, 403, 'foreign_origin']);
    }
  });

  test('answers under any name, but keeps a rebound page from MCP', async () => {
    const headers = { ...JSON_TYPE, host: 'any.test' };
    expect((await send(app, '/', { host: 'any.test' })).status).toBe(200);
    expect((await send(app, '/mcp', headers, PING)).status).toBe(200);
    expect((await send(app, '/mcp', { ...headers, origin: 'http://any.test' }, PING)).status).toBe(403);
  });

  test("shows nothing of a visitor's conversation to another, and lets none change it", async () => {
    const [owner, other] = await Promise.all([newVisitor(() => app.origin), newVisitor(() => app.origin)]);
    const { id, conversationId } = await owner.ask(QUESTION, { offline: true });
    const files = `/api/conversations/${conversationId}/attachments`;
    const upload = { cookie: owner.cookie, 'content-type': 'application/octet-stream' };
    await send(app, `${files}?name=mine.ris`, upload, writeFile('ris', [madeUpPaper(1)]));
    const held = () =>
      Promise.all([`/api/runs/${id}`, files, '/api/conversations'].map((path) => owner.json('GET', path)));
    const before = await held();
    const [, attachmentId] = /"id":"([^"]+)"/.exec(JSON.stringify(before[1]));

    for (const stranger of [other, clientOf(() => app.origin)]) {
      for (const { method, path } of ROUTES.filter((route) => route.path.includes('['))) {
        const address = path
          .replace('[attachmentId]', attachmentId)
          .replace(/\[\w+\]/, /runs|^\/s\//.test(path) ? id : conversationId);
        const reply = await stranger.send(method, address, method === 'GET' ? undefined : { title: 'Taken' });
        expect([method, path, reply.status]).toEqual([method, path, 404]);
      }
      const messages = [{ id: 'a', role: 'user', parts: [{ type: 'text', text: 'And in children?' }] }];
      for (const [path, body] of [
        ['/api/runs', { question: QUESTION, conversationId }],
        ['/api/runs', { question: QUESTION, recheck: id }],
        ['/api/chat', { id: conversationId, conversationId, messages }],
      ]) {
        expect([path, (await stranger.send('POST', path, body)).status]).toEqual([path, 404]);
      }
      for (const name of ['get_run', 'get_evidence']) {
        const call = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: { id } } };
        expect(await (await stranger.send('POST', '/mcp', call, JSON_TYPE)).text()).toContain('There is no run');
      }
      for (const path of [
        '/api/conversations',
        '/api/conversations?q=ketamine',
        '/library?q=part',
        '/library/feed?q=part',
        '/metrics',
      ]) {
        const body = await (await stranger.send('GET', path)).text();
        for (const secret of [id, conversationId, 'glimmer']) expect(body).not.toContain(secret);
      }
    }
    expect(await held()).toEqual(before);
  });
});

describe('behind a Space, with ALLOWED_HOSTS', () => {
  const app = running({ SPACE_HOST: 'space.test', ALLOWED_HOSTS: 'inner.test' });
  const headers = { ...JSON_TYPE, host: 'inner.test' };

  test("takes the Space's page for its own, though the proxy says nothing", async () => {
    const ask = (origin) => send(app, '/api/runs', { ...headers, origin }, '{"question":"Hello"}');
    expect((await ask('https://space.test')).status).toBe(202);
    expect((await ask('https://other-space.test')).status).toBe(403);
    expect((await send(app, '/mcp', { ...headers, origin: 'https://space.test' }, PING)).status).toBe(200);
    const page = await send(app, '/', { host: 'inner.test' });
    expect(page.headers['set-cookie'][0]).toContain('SameSite=None; Secure; Partitioned');
    expect(page.body).toContain('https://space.test/preview.png');
  });

  test('refuses other names, whatever they claim to forward', async () => {
    const reply = await send(app, '/api/conversations', { host: 'rebound.test', 'x-forwarded-host': 'space.test' });
    expect([reply.status, JSON.parse(reply.body).error.code]).toEqual([403, 'unknown_host']);
    expect((await send(app, '/')).status).toBe(200);
  });
});

describe('a private server', () => {
  const app = running({ ACCESS_TOKEN: TOKEN, LOG_LEVEL: 'debug' });
  const signIn = (token, next = '') =>
    send(
      app,
      `/sign-in${next}`,
      { accept: 'text/html', 'content-type': 'application/x-www-form-urlencoded' },
      `token=${token}`,
    );

  test('opens only health and the sign-in page without the token', async () => {
    const open = [];
    for (const { method, path } of ROUTES) {
      const headers = { authorization: `Bearer ${TOKEN}x`, cookie: `deepcritical_access=${TOKEN}` };
      const { status } = await fetch(`${app.origin}${path}?token=${TOKEN}`, { method, headers });
      if (status !== 401) open.push(path);
    }
    expect(open.sort()).toEqual(['/api/health', '/sign-in']);
    expect(JSON.parse((await send(app, '/library/__data.json')).body)).toMatchObject({ type: 'redirect' });
  });

  test('takes the token from a program', async () => {
    const headers = { ...JSON_TYPE, authorization: `Bearer ${TOKEN}` };
    expect((await send(app, '/api/runs', headers, '{"question":"Hello"}')).status).toBe(202);
    expect((await send(app, '/mcp', headers, PING)).status).toBe(200);
    expect((await send(app, '/mcp', JSON_TYPE, PING)).headers['www-authenticate']).toBe('Bearer');
  });

  test('signs a browser in, and never repeats the token', async () => {
    const { location } = (await send(app, '/grim?n=7', { accept: 'text/html' })).headers;
    expect(location).toBe('/sign-in?next=%2Fgrim%3Fn%3D7');
    const refused = await signIn(`${TOKEN}x`);
    expect([refused.status, refused.headers['set-cookie']]).toEqual([403, undefined]);

    const taken = await signIn(TOKEN, location.replace('/sign-in', ''));
    expect([taken.status, taken.headers.location]).toEqual([303, '/grim?n=7']);
    const [cookie] = taken.headers['set-cookie'];
    expect(cookie).toContain('HttpOnly');
    expect((await send(app, '/api/models', { cookie: cookie.split(';')[0] })).status).toBe(200);
    expect(JSON.stringify([refused, taken, app.output])).not.toContain(TOKEN);
  });
});
