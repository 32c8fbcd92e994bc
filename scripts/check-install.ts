// Installs the package outside the checkout as a user would, and asks a question on the command line and in Chromium.
// Usage: npm run check:install -- [tarball|tarball-lean|git|git-lean|global]…   A git install takes the last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { chromium, expect } from '@playwright/test';
import config from '../playwright.config';
import { chatIn, hydrated } from '../tests/browser/chat-page';
import { safeEnv, tempFolder } from '../tests/support/app';
import { getJson } from '../tests/support/app-client';
import { QUESTION } from '../tests/support/mock-records';
import { startMockSources } from '../tests/support/mock-sources';
import { ROOT } from './project.js';

const SHIPPED = /^(?:(?:build|dist)\/.*(?<!\.map|\.ts|\.sources)|package\.json|README\.md|LICENSE|\.env\.example)$/;
const scratch = tempFolder();
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Offers the checkout's SQLite binary where better-sqlite3 looks for a prebuilt one, which saves compiling it anew. */
function prebuiltSqlite(): Record<string, string> {
  const folder = join(ROOT, 'node_modules/better-sqlite3');
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}`;
  execFileSync('tar', ['czf', join(scratch, `${name}.tar.gz`), '-C', folder, 'build/Release/better_sqlite3.node']);
  return { npm_config_better_sqlite3_local_prebuilds: scratch };
}

// Under `npm run`, the environment holds this project's own npm settings, which a user would not have.
const inherited = Object.entries(process.env).filter(([name]) => !/^(?:npm_|INIT_CWD)/.test(name));
const npmEnv = { ONNXRUNTIME_NODE_INSTALL: 'skip', ...Object.fromEntries(inherited), ...prebuiltSqlite() };
const npm = (cwd: string, ...args: string[]): string =>
  execFileSync('npm', args, { cwd, env: npmEnv, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

let packed: string | undefined;
function tarball(): string {
  if (packed) return packed;
  const [{ filename, files, size }] = JSON.parse(npm(ROOT, 'pack', '--json', '--pack-destination', scratch));
  assert.deepEqual(
    files.filter(({ path }: { path: string }) => !SHIPPED.test(path)),
    [],
  );
  console.log(`The tarball holds ${files.length} files in ${(size / 2 ** 20).toFixed(1)} MB.`);
  return (packed = join(scratch, filename));
}

const repository = `git+${pathToFileURL(ROOT)}`;
const INSTALLS: Record<string, () => string[]> = {
  tarball: () => [tarball()],
  'tarball-lean': () => [tarball(), '--omit=optional'],
  git: () => [repository],
  'git-lean': () => [repository, '--omit=optional'],
  global: () => [tarball(), '--global', '--prefix=.'],
};

async function askInChromium(origin: string): Promise<void> {
  const browser = await chromium.launch(config.use?.launchOptions);
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(origin);
    await hydrated(page);
    await chatIn(page).answer(QUESTION);
    await expect(chatIn(page).verdict).toContainText('Supported');
  } finally {
    await browser.close();
  }
}

async function check(name: string, args: string[]): Promise<void> {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{}');
  npm(cwd, 'install', '--no-audit', '--prefer-offline', ...args);
  const isGlobal = args.includes('--global');
  const bin = join(cwd, isGlobal ? 'bin' : 'node_modules/.bin', 'deepcritical');
  const hasEmbeddings = existsSync(
    join(cwd, isGlobal ? 'lib/node_modules/deepcritical' : '', 'node_modules/@huggingface/transformers'),
  );
  assert.equal(hasEmbeddings, !args.includes('--omit=optional'), 'Whether the embeddings were installed');

  const sources = await startMockSources();
  const { MODEL_CACHE_DIR } = process.env;
  const env = safeEnv({
    ...sources.env,
    DATA_DIR: join(cwd, 'data'),
    EMBEDDINGS: 'on',
    MODEL_CACHE_DIR,
    LOG_LEVEL: 'warn',
  });
  const start = (...command: string[]) => spawn(bin, command, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const server = start('serve');
  try {
    const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const origin = /http:\S+/.exec(line)?.[0] ?? assert.fail('The server did not start.');
    const run = JSON.parse(Buffer.concat(await start('ask', QUESTION, '--json').stdout.toArray()).toString());
    assert.equal(run.report.verdict.label, 'supported');
    await askInChromium(origin);
    const ranking = hasEmbeddings ? 'semantic' : 'lexical';
    await expect.poll(() => getJson(`${origin}/api/health`), { timeout: 120_000 }).toMatchObject({ ranking });
    console.log(`${name}: answered on the command line and in Chromium, with ${ranking} ranking.`);
  } finally {
    if (server.kill()) await once(server, 'close');
    sources.close();
    rmSync(cwd, { recursive: true });
  }
}

const chosen = process.argv.slice(2);
for (const name of chosen.length ? chosen : Object.keys(INSTALLS)) {
  await check(name, INSTALLS[name]?.() ?? assert.fail(`Choose among ${Object.keys(INSTALLS).join(', ')}.`));
}
