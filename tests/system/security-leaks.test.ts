import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { createLog } from '$lib/server/log';
import { secretsOf } from '$lib/server/operations/secrets';
import { newId } from '$lib/server/runs/ids';
import { baseUrls, runCli, startApp } from '../support/app';
import { postJson, research } from '../support/app-client';
import { serve } from '../support/mock-server';
import { startModelServer } from '../support/model-server';
import { clientOf } from '../support/visitor';
import { testFolder } from '../support/stores';

const QUESTION = 'Can ketamine treat depression?';

async function started(starting) {
  const server = await starting;
  onTestFinished(() => (server.close ?? server.stop)());
  return server;
}

test('no request goes to an address from a visitor, a record or a redirect', async () => {
  const reached = [];
  const decoy = await started(serve((request, response) => response.end(String(reached.push(request.url)))));
  const asked = new Set();
  const { origin } = await started(
    serve((request, response) => {
      const service = request.url.split('/')[1];
      asked.add(service);
      if (service !== 'duckduckgo') return response.writeHead(307, { location: `${decoy.origin}/redirect` }).end();
      response.end(
        `<div class="result"><a class="result__a" href="${decoy.origin}/page">Ketamine for depression</a></div>`,
      );
    }),
  );
  const app = await started(startApp({ ...baseUrls(origin), OPENAI_BASE_URL: `${origin}/model` }));

  const conversationId = newId();
  for (const body of [
    `TY  - JOUR\nTI  - Ketamine for depression\nUR  - ${decoy.origin}/file\nER  - \n`,
    `10.5555/${decoy.origin}/doi\n`,
  ]) {
    const headers = { 'content-type': 'application/octet-stream' };
    await fetch(`${app.origin}/api/conversations/${conversationId}/attachments?name=a`, {
      method: 'POST',
      headers,
      body,
    });
  }
  const model = { provider: 'openai', apiKey: 'sk-made-up' };
  await research(app.origin, { question: QUESTION, conversationId, model });
  await research(app.origin, { question: `${QUESTION} See ${decoy.origin}/question` });
  const chosen = { ...model, baseUrl: decoy.origin };
  expect((await postJson(`${app.origin}/api/runs`, { question: QUESTION, model: chosen })).status).toBe(400);
  expect((await postJson(`${app.origin}/api/models/test`, chosen)).status).toBe(400);
  await fetch(`${app.origin}/library/feed`, { headers: { 'x-forwarded-host': new URL(decoy.origin).host } });

  expect([...asked]).toEqual(expect.arrayContaining(['model', 'pubmed', 'europepmc', 'duckduckgo']));
  expect(reached).toEqual([]);
});

test('no key is in any output, though the services repeat them', async () => {
  const KEYS = {
    NCBI_API_KEY: 'ncbi-hush-hush',
    OPENAI_API_KEY: 'sk-bad_key-hush-hush',
    ACCESS_TOKEN: 'access-token-hush-hush',
  };
  const heard = [];
  const echo = await started(
    serve(async (request, response) => {
      heard.push(request.url + (await text(request)));
      response.writeHead(400).end(JSON.stringify({ error: heard.at(-1) }));
    }),
  );
  const model = await started(startModelServer());
  const DATA_DIR = testFolder();
  const env = { ...baseUrls(echo.origin), ...model.env, ...KEYS, DATA_DIR, LLM_PROVIDER: 'openai', LOG_LEVEL: 'debug' };
  const app = await started(startApp(env));

  const outputs = [];
  async function read(method, path, body?) {
    const reply = await clientOf(() => app.origin).send(method, path, body, {
      authorization: `Bearer ${KEYS.ACCESS_TOKEN}`,
    });
    outputs.push(JSON.stringify([...reply.headers]), await reply.text());
    return outputs.at(-1);
  }
  const own = { provider: 'anthropic', apiKey: 'sk-no_credit-hush-hush' };
  for (const choice of [undefined, own]) {
    const { id } = JSON.parse(await read('POST', '/api/runs', { question: QUESTION, model: choice }));
    for (const part of ['/events', '', '/export?format=json', '/export?format=html'])
      await read('GET', `/api/runs/${id}${part}`);
  }
  await read('POST', '/api/models/test', own);
  for (const path of ['/', '/library', '/api/health', '/api/models', '/api/openapi.json', '/metrics'])
    await read('GET', path);
  outputs.push(await app.stop());
  for (const args of [['doctor'], ['ask', QUESTION, '--json'], ['search', 'ketamine']])
    outputs.push(await runCli(args, { env }));
  outputs.push(...readdirSync(DATA_DIR).map((file) => readFileSync(join(DATA_DIR, file), 'latin1')));

  expect(heard.join()).toContain(KEYS.NCBI_API_KEY);
  expect(new Set(model.requests.map(({ key }) => key))).toEqual(new Set([KEYS.OPENAI_API_KEY, own.apiKey]));
  expect(JSON.stringify(outputs).match(/.{0,80}hush-hush/g)).toBeNull();
}, 300_000);

test.each(['doctor', 'serve'])("%s keeps the database's password out of its complaint", async (command) => {
  const env = { DATABASE_URL: 'postgres://user:hush-hush@127.0.0.1:4/none' };
  const { code, stdout, stderr } = await runCli([command], { env });
  expect([code, stdout + stderr]).toEqual([1, expect.stringContaining('DATABASE_URL')]);
  expect(stdout + stderr).not.toContain('hush-hush');
});

test("the log blanks a secret that a library's error quotes", () => {
  const settings = {
    HF_TOKEN: 'hush"hush',
    DATABASE_URL: 'postgres://user:hush%40hush+@127.0.0.1/db',
    HOST: 'localhost',
  };
  const lines = [];
  const log = createLog('info', secretsOf(settings), { write: (line) => lines.push(line) });
  log.error({ err: new Error(`hush"hush hush@hush+ ${settings.DATABASE_URL} localhost`) }, 'Failed');
  expect(JSON.parse(lines[0]).err.message).toBe('[secret] [secret] postgres://user:[secret]@127.0.0.1/db localhost');
});
