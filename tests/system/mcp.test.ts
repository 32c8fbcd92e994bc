import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { DISCLAIMER } from '$lib/domain/labels';
import { runCli, safeEnv, startApp, tempFolder } from '../support/app';
import { postJson } from '../support/app-client';
import { QUESTION } from '../support/mock-records';
import { startMockSources } from '../support/mock-sources';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const SOON = { timeout: 15_000 };
const folder = tempFolder();
let sources, app;

beforeAll(async () => {
  sources = await startMockSources();
  const input = 'TY  - JOUR\nTI  - Glimmerol in glim fever\nER  - \n';
  await runCli(['import', '-'], { input, env: { DATA_DIR: folder } });
  app = await startApp({ ...sources.env, DATA_DIR: folder });
});

afterEach(() => {
  sources.release();
  sources.down.clear();
});

afterAll(async () => {
  await app.stop();
  await sources.close();
  rmSync(folder, { recursive: true });
});

const TRANSPORTS = {
  stdio: () => {
    const env = safeEnv({ ...sources.env, DATA_DIR: folder });
    return new StdioClientTransport({ command: process.execPath, args: [CLI, 'mcp'], cwd: folder, env });
  },
  http: () => new StreamableHTTPClientTransport(new URL('/mcp', app.origin)),
};

/** Having listed the tools, the client checks every result against its output schema. */
async function connect(transport) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(TRANSPORTS[transport]());
  const { tools } = await client.listTools();
  const call = (name, input, options = {}) => client.callTool({ name, arguments: input }, undefined, options);
  return { tools, call, close: () => client.close() };
}

/** Starts a research, and gives its run's id as soon as the first progress tells it. */
function startResearch({ call }, question) {
  const cancel = new AbortController();
  return new Promise((resolve) => {
    const onprogress = ({ message }) => resolve({ id: message.split(' ').at(-1), result, cancel });
    const result = call('research', { question }, { signal: cancel.signal, onprogress }).catch((error) => error);
  });
}

describe.each(['stdio', 'http'])('MCP over %s', (transport) => {
  let client;
  beforeAll(async () => void (client = await connect(transport)));
  afterAll(() => client.close());

  it('offers a tool for each source, all with output schemas', () => {
    const names = ['pubmed', 'clinicaltrials', 'europepmc', 'biorxiv', 'medrxiv', 'web', 'library'];
    expect(client.tools.map(({ name }) => name).sort()).toEqual(
      [...['all', ...names].map((name) => `search_${name}`), 'research', 'get_run', 'get_evidence'].sort(),
    );
    expect(client.tools.filter(({ outputSchema }) => !outputSchema)).toEqual([]);
  });

  it('searches one source, and all of them', async () => {
    const one = await client.call('search_clinicaltrials', { query: 'zorvatinib' });
    expect(one.structuredContent).toMatchObject({
      sources: [{ name: 'clinicaltrials', status: 'found', count: 1 }],
      evidence: [{ ids: { nct: 'NCT99000001' }, standing: ['Stopped early'], trial: { status: 'TERMINATED' } }],
    });
    expect(JSON.parse(one.content[0].text)).toEqual(one.structuredContent);

    const all = (await client.call('search_all', { query: 'zorvatinib migraine' })).structuredContent;
    expect(all.evidence).toContainEqual(one.structuredContent.evidence[0]);
    expect(all.sources.map(({ name }) => name)).toEqual(expect.arrayContaining(['pubmed', 'europepmc', 'library']));
  });

  it('searches the library', async () => {
    const { structuredContent } = await client.call('search_library', { query: 'glimmerol' });
    expect(structuredContent.evidence).toMatchObject([{ source: 'library', title: 'Glimmerol in glim fever' }]);
  });

  it('tells an outage from an empty search', async () => {
    const empty = await client.call('search_europepmc', { query: 'nothing known' });
    expect(empty).toMatchObject({ isError: false, structuredContent: { sources: [{ status: 'empty' }] } });
    sources.down.add('europepmc');
    const failed = await client.call('search_europepmc', { query: 'nothing else' });
    expect(failed).toMatchObject({ isError: true, structuredContent: { sources: [{ status: 'failed' }] } });
  });

  it('researches a question with progress, and fetches the run and its records', async () => {
    const updates = [];
    const result = await client.call('research', { question: QUESTION }, { onprogress: (step) => updates.push(step) });
    const run = result.structuredContent;
    expect(run).toMatchObject({ status: 'complete', verdict: { label: 'supported' }, disclaimer: DISCLAIMER });
    expect(run.markdown).toContain('[1]');
    expect(result.content[0].text.length).toBeLessThan(20_000);
    expect(updates.length).toBeGreaterThan(2);
    expect(updates.every(({ progress }, index) => progress > (updates[index - 1]?.progress ?? 0))).toBe(true);

    expect((await client.call('get_run', { id: run.id })).structuredContent).toEqual(run);
    const page = await client.call('get_evidence', { id: run.id, offset: 1, limit: 1 });
    expect(page.structuredContent).toMatchObject({
      total: run.evidenceCount,
      evidence: [{ id: run.references[1].id, truncated: false, appraisal: { stance: 'benefit' } }],
    });
  });

  it('stops the run, and its requests, when the call is cancelled', async () => {
    sources.hold('europepmc');
    const { id, cancel } = await startResearch(client, 'Can zorvatinib treat gout?');
    await expect.poll(sources.waiting, SOON).toBeGreaterThan(0);
    cancel.abort();
    await expect
      .poll(async () => (await client.call('get_run', { id })).structuredContent.status, SOON)
      .toBe('stopped');
    await expect.poll(sources.waiting, SOON).toBe(0);
  });

  it.each([
    ['research', { question: ' ' }, /question is empty/],
    ['research', { question: QUESTION, conversationId: 'missing' }, /no conversation/],
    ['search_all', { query: 'zorvatinib', limit: 1000 }, /limit/],
    ['search_library', { query: '(glimmerol' }, /bracket|parenthes/i],
    ['get_run', { id: 'missing' }, /no run/],
  ])('refuses %s of %j in words', async (name, input, text) => {
    expect(await client.call(name, input)).toMatchObject({
      isError: true,
      content: [{ text: expect.stringMatching(text) }],
    });
  });
});

describe('/mcp', () => {
  it("leaves another client's call of the same number alone when one is cancelled", async () => {
    sources.hold('europepmc');
    const clients = [await connect('http'), await connect('http')];
    onTestFinished(() => Promise.all(clients.map((client) => client.close())));
    const first = await startResearch(clients[0], 'Can zorvatinib treat asthma?');
    const second = await startResearch(clients[1], 'Can zorvatinib treat psoriasis?');
    first.cancel.abort();
    const status = async () => (await clients[0].call('get_run', { id: first.id })).structuredContent.status;
    await expect.poll(status, SOON).toBe('stopped');
    sources.release();
    expect((await second.result).structuredContent.status).toBe('complete');
  });

  it('refuses a foreign origin, and takes its own', async () => {
    const ping = async (origin) => {
      const headers = { origin, 'content-type': 'application/json', accept: 'application/json, text/event-stream' };
      return (await postJson(`${app.origin}/mcp`, { jsonrpc: '2.0', id: 1, method: 'ping' }, { headers })).status;
    };
    expect([await ping('https://other.example'), await ping(app.origin)]).toEqual([403, 200]);
  });
});

it('answers piped requests with nothing but protocol on stdout, and then exits', async () => {
  const params = { name: 'research', arguments: { question: 'Can ketamine treat depression?', offline: true } };
  const input = `not json\n${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params })}\n`;
  const { code, stdout } = await runCli(['mcp'], { input, env: { LOG_LEVEL: 'debug' } });
  const { structuredContent } = JSON.parse(stdout).result;
  expect([code, structuredContent.status]).toEqual([0, 'complete']);
  expect(structuredContent.references[0].standing).toContain('Model-written paraphrase');
});
