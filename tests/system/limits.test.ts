import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startSources } from '../support/app-sources';
import { expectTryLater, startWeb, until } from '../support/load';
import { startMockSources } from '../support/mock-sources';
import { testFolder } from '../support/stores';

const asked = { question: 'Hello', offline: true };
const messages = [{ role: 'user', content: asked.question }];
const call = (name, input) => ({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: input } });

describe('RUNS_PER_HOUR', () => {
  it("counts every way of asking against the address that the Space's proxy saw, and stores none", async () => {
    const DATA_DIR = testFolder();
    const web = await startWeb({ DATA_DIR, SPACE_ID: 'someone/something', RUNS_PER_HOUR: '4' });
    const ways = [
      ['/api/runs', asked, 'too_many_runs'],
      ['/api/chat', { messages, offline: true }, 'too_many_runs'],
      ['/api/models/test', { provider: 'builtin' }, 'too_many_runs'],
      ['/mcp', call('research', asked), -32000],
    ];
    let n = 0;
    const forged = () => `203.0.113.${++n}, 2001:db8:7:7::${n}`;
    expect((await web.post('/api/runs', { question: '' }, forged())).status).toBe(400);
    for (const [path, body] of ways) {
      const response = await web.post(path, body, forged());
      expect([response.ok, await response.text()]).toEqual([true, expect.not.stringContaining('"isError":true')]);
    }
    for (const [path, body, code] of ways) await expectTryLater(await web.post(path, body, forged()), 429, code);

    const id = await web.ask('2001:db8:7:8::1', asked);
    expect(await (await web.post('/mcp', call('get_run', { id }), forged())).text()).toContain(`"id":"${id}"`);
    const files = readdirSync(DATA_DIR).filter((name) => name.startsWith('deepcritical.db'));
    const stored = files.map((name) => readFileSync(join(DATA_DIR, name), 'latin1')).join();
    expect(stored).toContain(id);
    expect(stored + web.output.stderr).not.toMatch(/2001:db8|203\.0\.113/);
  });

  it('allows five look-ups a run, by MCP or in a file, and leaves the runs and the library alone', async () => {
    const sources = await startMockSources();
    onTestFinished(sources.close);
    const web = await startWeb({ ...sources.env, RUNS_PER_HOUR: '1', PROXY_HOPS: '1' });
    const search = (tool, from?) => web.post('/mcp', call(tool, { query: 'zorvatinib' }), from);
    const attach = (body) =>
      fetch(`${web.origin}/api/conversations/${'c'.repeat(22)}/attachments`, {
        method: 'POST',
        headers: { 'content-type': 'application/octet-stream', 'x-forwarded-for': '192.0.2.1' },
        body,
      });
    const dois = Array.from({ length: 60 }, (_, n) => `10.5555/made-up.${n}`);

    for (const tool of ['search_all', 'search_europepmc', 'search_all', 'search_clinicaltrials']) {
      expect(await (await search(tool)).text()).toContain('"isError":false');
    }
    const rows = ['title,doi', 'A made-up paper,', ...dois.map((doi) => `,${doi}`)];
    const { added, skipped } = await (await attach(rows.join('\n'))).json();
    const unpaid = skipped.filter(({ reason }) => reason.includes('5 look-ups an hour'));
    expect([added, skipped.length, unpaid.length]).toEqual([1, 60, 10]);

    await expectTryLater(await attach(dois.join('\n')), 429, 'too_many_runs');
    await expectTryLater(await search('search_pubmed'), 429, -32000);
    const inBatch = await web.post('/mcp', [call('search_all', { query: 'zorvatinib' })]);
    expect(await inBatch.text()).toMatch(/5 look-ups an hour.*"isError":true/);
    expect((await search('search_library')).status).toBe(200);
    expect((await search('search_pubmed', '192.0.2.2')).status).toBe(200);
    await web.ask('192.0.2.1', asked);
  });

  it('believes no header where no proxy is set', async () => {
    const web = await startWeb({ RUNS_PER_HOUR: '1' });
    await web.ask('192.0.2.1', asked);
    await expectTryLater(await web.post('/api/runs', asked, '192.0.2.2'), 429, 'too_many_runs');
  });
});

describe('past a limit', () => {
  it('a stream is refused before a run begins, until another has closed', async () => {
    const sources = await startSources();
    onTestFinished(sources.close);
    const web = await startWeb({ ...sources.env, MAX_STREAMS: '3', PROXY_HOPS: '1', SEARCH_TIMEOUT: '120' });
    const id = await web.ask();
    const open = (from) => fetch(`${web.origin}/api/runs/${id}/events`, { headers: { 'x-forwarded-for': from } });
    const streams = [await open('192.0.2.1'), await open('192.0.2.1')];
    await expectTryLater(await open('192.0.2.1'), 503, 'too_many_streams');
    streams.push(await open('192.0.2.2'));
    expect(streams.map(({ status }) => status)).toEqual([200, 200, 200]);

    const conversationId = 'c'.repeat(22);
    await expectTryLater(
      await web.post('/api/chat', { messages, conversationId }, '192.0.2.3'),
      503,
      'too_many_streams',
    );
    expect((await fetch(`${web.origin}/api/conversations/${conversationId}`)).status).toBe(404);
    await streams[0].body.cancel();
    await until(async () => (await open('192.0.2.1')).ok);
  });

  it('a request is refused with the limit, and a large body before it has been sent', async () => {
    const web = await startWeb({});
    const refusal = async (response) => `${response.status} ${(await response.json()).error.message}`;
    const neverEnding = (path, type, megabytes) =>
      fetch(web.origin + path, {
        method: 'POST',
        headers: { 'content-type': type, 'content-length': String(megabytes * 2 ** 20) },
        body: new ReadableStream({ start: (stream) => stream.enqueue(new Uint8Array(1000)) }),
        duplex: 'half',
      });
    const upload = `/api/conversations/${'c'.repeat(22)}/attachments`;
    const nested = `${'('.repeat(11)}fever${')'.repeat(11)}`;

    expect(await refusal(await web.post('/api/runs', { question: 'a'.repeat(2001) }))).toMatch(/^400 .*2000 char/);
    expect(await refusal(await neverEnding('/api/runs', 'application/json', 9))).toMatch(/^413 .*8 MB/);
    expect(await refusal(await neverEnding(upload, 'application/octet-stream', 501))).toMatch(/^413 .*500 MB/);
    expect(await refusal(await fetch(`${web.origin}/library/feed?q=${nested}`))).toMatch(/^400 .*10 deep/);
  });
});
