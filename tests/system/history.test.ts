import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startApp, tempFolder } from '../support/app';
import { QUESTION } from '../support/mock-records';
import { startMockSources } from '../support/mock-sources';
import { clientOf, newVisitor } from '../support/visitor';

const DATA_DIR = tempFolder();
let app, sources;
const origin = () => app.origin;
const program = clientOf(origin);

beforeAll(async () => {
  sources = await startMockSources();
  app = await startApp({ ...sources.env, DATA_DIR });
});
afterAll(async () => {
  await app.stop();
  sources.close();
  rmSync(DATA_DIR, { recursive: true });
});

const titles = async (client, query = {}) =>
  (await client.json('GET', `/api/conversations?${new URLSearchParams(query)}`)).conversations.map(
    ({ title }) => title,
  );

const onDisk = (text) =>
  readdirSync(DATA_DIR, { withFileTypes: true }).some(
    (entry) => entry.isFile() && readFileSync(join(DATA_DIR, entry.name)).includes(text),
  );

async function titled(visitor, title) {
  const { conversationId } = await visitor.ask('Hello');
  await visitor.send('PATCH', `/api/conversations/${conversationId}`, { title });
  return conversationId;
}

const attach = ({ cookie }, conversationId) =>
  fetch(`${origin()}/api/conversations/${conversationId}/attachments?name=notes.ris`, {
    method: 'POST',
    headers: { cookie, 'content-type': 'application/octet-stream' },
    body: 'TY  - JOUR\nTI  - Notes on wendlewort\nER  - \n',
  });

describe('the cookie', () => {
  it('comes with the page alone, is kept from scripts and shared caches, and is renewed unchanged', async () => {
    const visitor = await newVisitor(origin);
    const { headers } = await visitor.send('GET', '/');
    expect(headers.get('set-cookie')).toBe(`${visitor.cookie}; Path=/; Max-Age=34560000; HttpOnly; SameSite=Lax`);
    expect(headers.get('cache-control')).toContain('private');
    expect((await program.send('GET', '/api/conversations')).headers.has('set-cookie')).toBe(false);
  });

  it('is partitioned behind TLS', async () => {
    const { headers } = await program.send('GET', '/', undefined, { 'x-forwarded-proto': 'https' });
    expect(headers.get('set-cookie')).toMatch(/; HttpOnly; SameSite=None; Secure; Partitioned$/);
  });

  it('is not stored, and counts for nothing if it could have been guessed', async () => {
    const visitor = await newVisitor(origin);
    await visitor.ask('Hello');
    expect(onDisk(visitor.cookie.split('=')[1])).toBe(false);
    const list = await clientOf(origin, 'deepcritical_visitor=1').json('GET', '/api/conversations');
    expect(list).toEqual({ conversations: [], next: null, remembered: false });
  });
});

describe('a conversation', () => {
  it('begun with a cookie does not exist for anyone else, by any route', async () => {
    const owner = await newVisitor(origin);
    const { id, conversationId } = await owner.ask(QUESTION);
    const messages = [{ role: 'user', content: 'Why?' }];
    const requests = [
      ['GET', `/c/${conversationId}`],
      ...['', '/events', '/export?format=json', '/share'].map((path) => ['GET', `/api/runs/${id}${path}`]),
      ['GET', `/%61pi/runs/${id}`],
      ['POST', `/api/runs/${id}/stop`],
      ['POST', `/api/runs/${id}/share`],
      ['DELETE', `/api/runs/${id}/share`],
      ['PUT', `/api/runs/${id}/corrections`, { corrections: [] }],
      ['POST', '/api/runs', { question: 'Why?', conversationId }],
      ['POST', '/api/runs', { question: QUESTION, recheck: id }],
      ['POST', '/api/chat', { id: conversationId, messages }],
      ['POST', '/api/chat', { conversationId, messages }],
      ['GET', `/api/conversations/${conversationId}`],
      ['GET', `/api/conversations/${conversationId}/attachments`],
      ['PATCH', `/api/conversations/${conversationId}`, { title: 'Mine' }],
      ['DELETE', `/api/conversations/${conversationId}`],
    ];
    const stranger = await newVisitor(origin);
    for (const request of requests) {
      for (const other of [stranger, program]) expect((await other.send(...request)).status, `${request}`).toBe(404);
    }
    expect((await attach(stranger, conversationId)).status).toBe(404);
    expect(await titles(stranger)).toEqual([]);
    const call = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'get_run', arguments: { id } } };
    const fetched = await program.send('POST', '/mcp', call, { accept: 'application/json, text/event-stream' });
    expect(await fetched.text()).toContain('There is no run with this id.');
    for (const request of requests) expect((await owner.send(...request)).ok, `${request}`).toBe(true);
  });

  it('begun without one is reached by its id, and is listed for nobody', async () => {
    const { conversationId } = await program.ask('Hello');
    const visitor = await newVisitor(origin);
    await visitor.ask('Thanks', { conversationId });
    expect((await program.json('GET', `/api/conversations/${conversationId}`)).runs).toHaveLength(2);
    expect((await program.send('GET', `/c/${conversationId}`)).status).toBe(200);
    expect(await titles(visitor)).toEqual([]);
  });

  it('that a file began is listed and opens, and takes its first question as its title', async () => {
    const visitor = await newVisitor(origin);
    const conversationId = 'begun-by-a-file-and-not-by-a-question';
    await attach(visitor, conversationId);
    expect(await titles(visitor)).toEqual(['New conversation']);
    expect((await visitor.json('GET', `/api/conversations/${conversationId}`)).runs).toEqual([]);
    expect((await program.send('GET', `/c/${conversationId}`)).status).toBe(404);
    await visitor.ask('Hello', { conversationId });
    expect(await titles(visitor)).toEqual(['Hello']);
    await visitor.send('DELETE', `/api/conversations/${conversationId}`);
  });

  it('can’t be changed from another site’s page', async () => {
    const visitor = await newVisitor(origin);
    const path = `/api/conversations/${await titled(visitor, 'Kept')}`;
    const refused = await visitor.send('DELETE', path, undefined, { origin: 'http://elsewhere.test' });
    expect([refused.status, (await refused.json()).error.code]).toEqual([403, 'foreign_origin']);
    expect((await visitor.send('DELETE', path, undefined, { origin: app.origin })).status).toBe(204);
  });

  it.each([[' \n'], ['x'.repeat(121)], [7]])('refuses the title %j', async (title) => {
    const { conversationId } = await program.ask('Hello');
    const { error } = await program.json('PATCH', `/api/conversations/${conversationId}`, { title });
    expect(error).toMatchObject({ code: 'bad_request', message: expect.stringContaining('title') });
  });
});

describe('the list', () => {
  it('is paged, with the latest question first, and keeps a given title', async () => {
    const visitor = await newVisitor(origin);
    const conversationId = await titled(visitor, 'a');
    for (const title of 'bcd') await titled(visitor, title);
    await visitor.ask('Thanks', { conversationId });
    const { next } = await visitor.json('GET', '/api/conversations?limit=2');
    expect(await titles(visitor, { limit: 2 })).toEqual(['a', 'd']);
    expect(await titles(visitor, { limit: 2, before: next })).toEqual(['c', 'b']);
    expect((await visitor.json('GET', `/api/conversations?limit=2&before=${next}`)).next).toBeNull();
    for (const query of ['limit=0', 'before=x', `q=${'x'.repeat(201)}`]) {
      expect((await visitor.send('GET', `/api/conversations?${query}`)).status).toBe(400);
    }
  });

  it('is searched by plain words in titles and questions, whatever their case and accents', async () => {
    const visitor = await newVisitor(origin);
    for (const title of ['50% less', '50 mg', 'a_b!', 'axb\\', 'MÉNIÈRE’s']) await titled(visitor, title);
    await visitor.ask('Thank you', { conversationId: await titled(visitor, 'Notes') });
    const expected = {
      '50%': ['50% less'],
      _: ['a_b!'],
      '!': ['a_b!'],
      '\\': ['axb\\'],
      "ménière's": ['MÉNIÈRE’s'],
      'THANK notes': ['Notes'],
      "'; --\0": [],
    };
    for (const [q, found] of Object.entries(expected)) expect(await titles(visitor, { q }), q).toEqual(found);
  });
});

describe('deleting', () => {
  it('leaves nothing of the conversation on the disk, or in another process', async () => {
    const second = await startApp({ DATA_DIR });
    onTestFinished(() => second.stop());
    const visitor = await newVisitor(origin);
    const kept = await visitor.ask('Hello');
    const { id, conversationId, evidence } = await visitor.ask(QUESTION);
    await visitor.send('PATCH', `/api/conversations/${conversationId}`, { title: 'quillworth' });
    const corrections = [{ evidenceId: evidence[0].id, excluded: true }];
    await visitor.send('PUT', `/api/runs/${id}/corrections`, { corrections });
    const { url } = await visitor.json('POST', `/api/runs/${id}/share`);
    await attach(visitor, conversationId);
    const elsewhere = clientOf(() => second.origin, visitor.cookie);
    expect((await elsewhere.send('GET', `/api/runs/${id}`)).status).toBe(200);
    const traces = [id, conversationId, 'quillworth', 'wendlewort', 'The reader excluded', url.split('/').at(-1)];
    expect(traces.filter(onDisk)).toEqual(traces);

    expect((await visitor.send('DELETE', `/api/conversations/${conversationId}`)).status).toBe(204);
    expect(traces.filter(onDisk)).toEqual([]);
    for (const client of [visitor, elsewhere]) expect((await client.send('GET', `/api/runs/${id}`)).status).toBe(404);
    expect((await fetch(url)).status).toBe(404);
    expect(await visitor.json('GET', `/api/runs/${kept.id}`)).toEqual(kept);
  });

  it('stops the work', async () => {
    sources.hold('clinicaltrials');
    onTestFinished(() => sources.release());
    const visitor = await newVisitor(origin);
    const { id, conversationId } = await visitor.json('POST', '/api/runs', { question: 'Can aspirin treat gout?' });
    const events = await visitor.send('GET', `/api/runs/${id}/events`);
    await expect.poll(sources.waiting, { timeout: 10_000 }).toBeGreaterThan(0);
    expect((await visitor.json('GET', '/api/conversations')).conversations).toMatchObject([{ running: true }]);
    await visitor.send('DELETE', `/api/conversations/${conversationId}`);
    await events.text();
    await expect.poll(sources.waiting, { timeout: 10_000 }).toBe(0);
    expect(await titles(visitor)).toEqual([]);
    expect(app.output.stderr).not.toMatch(/"level":"(?:warn|error|fatal)"/);
  });
});
