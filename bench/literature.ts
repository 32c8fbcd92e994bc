import { spawn } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { postJson } from '../tests/support/app-client';
import { dataPath } from '../tests/support/real-data';
import { median } from './table';
import { printed, PROBE, usageOf, type Usage } from './usage';

export interface Literature {
  env: Record<string, string>;
  /** How long one reply takes, as measured. */
  replyMs: number;
  /** Requests so far, by service and status. */
  stats(): Promise<Record<string, Record<string, number>>>;
  setFaults(faults: Record<string, string | null>): Promise<unknown>;
  usage(): Promise<Usage>;
  close(): void;
}

/** Settings and a server with no waits, for measuring work and memory. The key is a placeholder. */
export const UNLIMITED = { NCBI_API_KEY: 'none', EUROPEPMC_PER_SECOND: '10000', CLINICALTRIALS_PER_MINUTE: '100000' };
export const INSTANT = ['--latency', '0', '--no-rate-limit'];

/** Starts the literature server, by default at 300 ms a reply, in its own process so that it delays no measurement. */
export async function startLiterature(options = ['--latency', '300']): Promise<Literature> {
  const script = realpathSync(dataPath('tools/literature-server/server.mjs'));
  const child = spawn(process.execPath, ['--import', `${PROBE}?lightly`, script, '--port', '0', ...options]);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) child[name].on('data', (text) => (output[name] += text));
  await printed(/^export ARXIV_BASE_URL=.+\n/m, child, output);
  const env = Object.fromEntries([...output.stdout.matchAll(/^export (\w+)=(.+)/gm)].map((match) => match.slice(1)));
  const { origin } = new URL(env.PUBMED_BASE_URL ?? '');
  const times: number[] = [];
  for (let n = 0; n < 3; n++) {
    const start = performance.now();
    await (await fetch(`${origin}/duckduckgo/html/`)).text();
    times.push(performance.now() - start);
  }
  return {
    env,
    replyMs: median(times),
    stats: async () => (await fetch(`${origin}/_stats`)).json(),
    setFaults: (faults) => postJson(`${origin}/_faults`, faults),
    usage: usageOf(child, output),
    close: () => child.kill(),
  };
}

export async function withLiterature<Result>(
  work: (literature: Literature) => Promise<Result>,
  options?: string[],
): Promise<Result> {
  const literature = await startLiterature(options);
  return work(literature).finally(literature.close);
}
