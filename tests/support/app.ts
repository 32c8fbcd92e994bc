import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
/** Below the range from which free ports are handed out, and not one that `fetch` refuses to try. */
const CLOSED_PORT = 'http://127.0.0.1:4';
const SERVICES = ['PUBMED', 'CLINICALTRIALS', 'EUROPEPMC', 'BIORXIV', 'DUCKDUCKGO', 'OPENTARGETS', 'ARXIV'];

/** Points every service at one origin: by default, one where nothing listens. */
export const baseUrls = (origin = CLOSED_PORT) =>
  Object.fromEntries(SERVICES.map((service) => [`${service}_BASE_URL`, `${origin}/${service.toLowerCase()}`]));

export const tempFolder = () => mkdtempSync(join(tmpdir(), 'deepcritical-'));

/** Settings that reach nothing outside the machine. Nothing is inherited, so no key or proxy comes along. */
export const safeEnv = (env = {}) => ({
  PATH: process.env.PATH,
  PORT: '0',
  LLM_PROVIDER: 'builtin',
  EMBEDDINGS: 'off',
  DRAIN_SECONDS: '0',
  ...baseUrls(),
  OPENAI_BASE_URL: CLOSED_PORT,
  ANTHROPIC_BASE_URL: CLOSED_PORT,
  HF_BASE_URL: CLOSED_PORT,
  ...env,
});

/**
 * Starts the built command line in a folder of its own, which is also its DATA_DIR unless `env` names one.
 * Gives `{ child, output, exited, waitFor }`; `exited` resolves to `{ code, signal, stdout, stderr }`.
 */
export function spawnCli(args, { env = {}, input = '' } = {}) {
  if (!existsSync(CLI)) throw new Error('The app has not been built. Run "npm run build".');
  const folder = tempFolder();
  const child = spawn(process.execPath, [CLI, ...args], { cwd: folder, env: safeEnv({ DATA_DIR: folder, ...env }) });
  const kill = () => child.kill('SIGKILL');
  process.on('exit', kill);
  child.stdin.on('error', () => {}).end(input);

  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const exited = once(child, 'close').then(([code, signal]) => {
    process.off('exit', kill);
    rmSync(folder, { recursive: true, force: true });
    return { code, signal, ...output };
  });

  /** Resolves to the match once `stdout` or `stderr` holds the pattern. */
  const waitFor = (name, pattern) =>
    new Promise((resolve, reject) => {
      const look = () => pattern.test(output[name]) && resolve(pattern.exec(output[name]));
      child[name].on('data', look);
      look();
      exited.then(({ stderr }) => reject(new Error(`The command ended before it printed ${pattern}:\n${stderr}`)));
    });
  return { child, output, exited, waitFor };
}

export const runCli = (args, options = {}) => spawnCli(args, options).exited;

/** Starts the built server on a free port. Gives `{ origin, child, output, stop }`. */
export async function startApp(env = {}) {
  const { child, output, exited, waitFor } = spawnCli(['serve'], { env });
  const [origin] = await waitFor('stdout', /http:\/\/\S+(?=\n)/);
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };
  return { origin, child, output, stop };
}
