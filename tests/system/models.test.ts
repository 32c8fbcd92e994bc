import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { runSchema } from '$lib/domain/run';
import { runCli, startApp, tempFolder } from '../support/app';
import { collect, getJson, postJson, readSse, research } from '../support/app-client';
import { hostedBy } from '../support/model-runs';
import { startModelServer } from '../support/model-server';

const question = 'Does hydroxychloroquine work for COVID-19?';
const SECRET = 'made-up-secret';
let server;
beforeAll(async () => void (server = await startModelServer()));
afterAll(() => server.close());

describe("a visitor's own key", () => {
  const DATA_DIR = tempFolder();
  const seen = [];
  let app;
  beforeAll(async () => void (app = await startApp({ ...server.env, DATA_DIR, LOG_LEVEL: 'debug' })));
  afterAll(async () => {
    await app.stop();
    rmSync(DATA_DIR, { recursive: true });
  });

  test('is offered', async () => {
    const { host, providers } = await getJson(`${app.origin}/api/models`);
    expect(host).toEqual({ engine: 'builtin', mode: 'simple' });
    expect(providers.map(({ id }) => id)).toEqual(['openai', 'anthropic', 'huggingface']);
  });

  test.each([
    ['openai', undefined, 'advanced'],
    ['openai', 'simple', 'simple'],
    ['anthropic', undefined, 'advanced'],
    ['anthropic', 'simple', 'simple'],
    ['huggingface', undefined, 'simple'],
    ['huggingface', 'magentic', 'advanced'],
  ])('runs %s, asked for %s, in %s mode', async (provider, asked, mode) => {
    const model = { provider, apiKey: `sk-${SECRET}` };
    const run = runSchema.parse(await research(app.origin, { question, mode: asked, model }));
    seen.push(run);
    expect(run).toMatchObject({ status: 'complete', mode, engine: expect.stringContaining(`${provider}/`) });
    expect(run.report.verdict.label).toBe('not_supported');
    expect(run.report.markdown).toContain('The authors report');
    expect(run.usage.outputTokens).toBeGreaterThan(0);
    expect(server.requests.at(-1).key).toBe(model.apiKey);
    const agents = [...new Set(run.steps.flatMap(({ agent }) => agent ?? []))];
    expect(agents).toEqual(mode === 'simple' ? [] : ['Search', 'Judge', 'Hypothesis', 'Analysis', 'Report']);
    expect(run.report.markdown.includes('## Effects side by side')).toBe(mode === 'advanced');
  });

  test.each(['openai', 'anthropic', 'huggingface'])(
    'can be tested on %s, with a message for each refusal',
    async (provider) => {
      const tried = async (name) =>
        (
          await postJson(`${app.origin}/api/models/test`, { provider, model: 'm', apiKey: `sk-${name}-${SECRET}` })
        ).json();
      expect(await tried('good')).toEqual({ engine: `${provider}/m` });
      const codes = ['bad_key', 'no_credit', 'rate_limited', 'unknown_model'];
      const errors = (await Promise.all(codes.map(tried))).map(({ error }) => error);
      seen.push(errors);
      expect(errors.map(({ code }) => code)).toEqual(codes);
      expect(new Set(errors.map(({ message }) => message)).size).toBe(4);
    },
  );

  test('is kept nowhere, though the provider repeats it', async () => {
    const messages = [{ role: 'user', parts: [{ type: 'text', text: question }] }];
    const model = { provider: 'openai', apiKey: `sk-bad_key-${SECRET}` };
    const stream = JSON.stringify(
      await collect(readSse(await postJson(`${app.origin}/api/chat`, { messages, model }))),
    );
    expect(stream).toContain('OpenAI refused the key');
    const files = readdirSync(DATA_DIR, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const stored = files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1')).join();
    expect(stored.includes('OpenAI refused the key')).toBe(true);
    const everything = [
      stream,
      stored,
      JSON.stringify([seen, app.output, server.requests.map(({ path, body }) => [path, body])]),
    ];
    expect(everything.map((text) => text.includes(SECRET))).toEqual([false, false, false]);
  });
});

describe("the host's key", () => {
  test('is unused at the start, and has a daily cap that outlasts a restart', async () => {
    const DATA_DIR = tempFolder();
    const env = { ...hostedBy(server, 'openai'), DATA_DIR, LLM_DAILY_TOKENS: '1000' };
    const before = server.requests.length;
    let app = await startApp(env);
    onTestFinished(async () => {
      await app.stop();
      rmSync(DATA_DIR, { recursive: true });
    });
    expect(server.requests).toHaveLength(before);
    expect((await research(app.origin, { question })).usage.calls).toBeGreaterThan(0);
    await app.stop();

    app = await startApp(env);
    const capped = await research(app.origin, { question });
    expect(capped.status).toBe('complete');
    expect(capped.usage).toBeUndefined();
    expect(capped.notices.map(({ code }) => code)).toContain('daily_cap');
    const own = await research(app.origin, { question, model: { provider: 'openai', apiKey: 'sk-own' } });
    expect(own.report.markdown).toContain('The authors report');
    const dearer = await postJson(`${app.origin}/api/runs`, { question, model: { provider: 'openai', model: 'dear' } });
    expect((await dearer.json()).error.code).toBe('key_needed');
  });

  test.each([
    ['sk-good', ''],
    ['sk-bad_key', 'refused the key'],
  ])('serves the appraise command, with %s', async (key, notice) => {
    const abstract = 'RESULTS: Zorbatin significantly reduced fever compared with placebo.';
    const input = JSON.stringify({
      intervention: 'zorbatin',
      comparator: 'placebo',
      outcome: 'fever',
      studies: [{ title: 'A trial', abstract }],
    });
    const { stdout, stderr } = await runCli(['appraise', '-'], { input, env: hostedBy(server, 'anthropic', key) });
    expect(JSON.parse(stdout).answer).toBe('lower');
    expect(server.requests.at(-1)).toMatchObject({ task: 'compare', key });
    expect(stderr).toContain(notice);
  });
});
