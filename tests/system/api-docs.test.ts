import { execFile, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { marked } from 'marked';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { OPERATIONS } from '$lib/server/web/openapi/operations';
import { safeEnv, startApp, tempFolder } from '../support/app';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const DOCS = ['cli', 'api', 'mcp'].map((page) => readFileSync(`docs/${page}.md`, 'utf8')).join('\n');
const examples = (language) => marked.lexer(DOCS).flatMap(({ lang, text }) => (lang === language ? [text] : []));
const missing = ['bash', 'curl', 'jq'].filter((tool) => spawnSync(tool, ['--version']).error);

const folder = tempFolder();
const env = safeEnv({ DATA_DIR: folder, PATH: folder + delimiter + process.env.PATH });
let app;

beforeAll(async () => {
  writeFileSync(join(folder, 'deepcritical'), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, { mode: 0o755 });
  app = await startApp();
});

afterAll(async () => {
  await app.stop();
  rmSync(folder, { recursive: true });
});

const local = (example) => example.replaceAll('localhost:7860', new URL(app.origin).host);

it.for(examples('sh'))('prints what the docs say: %s', async (example, { skip }) => {
  skip(missing.length > 0, `The examples need ${missing.join(' and ')}.`);
  const { stdout } = await promisify(execFile)('bash', ['-euo', 'pipefail', '-c', local(example)], {
    cwd: folder,
    env,
  });
  const promised = example.match(/(?<=# → ).*/g) ?? [];
  expect(promised).not.toEqual([]);
  for (const line of promised) expect(stdout).toContain(line);
});

it.each(examples('json'))('connects an MCP client that is set up as %s', async (example) => {
  const { command, args, url } = JSON.parse(local(example)).mcpServers.deepcritical;
  const client = new Client({ name: 'test', version: '1' });
  onTestFinished(() => client.close());
  await client.connect(
    url
      ? new StreamableHTTPClientTransport(new URL(url))
      : new StdioClientTransport({ command, args, env, cwd: folder }),
  );
  const { tools } = await client.listTools();
  expect(tools.length).toBeGreaterThan(0);
  expect(tools.filter(({ name }) => !DOCS.includes(`\`${name}\``))).toEqual([]);
});

it('names every described route', () => {
  const paths = Object.keys(OPERATIONS).map((route) => route.split(' ')[1].replace(/\{(\w+)\}/g, ':$1'));
  expect(paths.filter((path) => !DOCS.includes(`${path}\``) && !DOCS.includes(`${path}?`))).toEqual([]);
});
