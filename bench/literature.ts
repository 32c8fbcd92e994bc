import { spawn } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { dataPath } from '../tests/support/real-data';
import { median } from './table';

export interface Literature {
  env: Record<string, string>;
  /** How long one reply takes, as measured. */
  replyMs: number;
  /** Requests so far, by service and status. */
  stats(): Promise<Record<string, Record<string, number>>>;
  close(): void;
}

/** Starts the literature server at 300 ms a reply, in a process of its own so that its work delays no measurement. */
export async function startLiterature(): Promise<Literature> {
  const script = dataPath('tools/literature-server/server.mjs');
  const child = spawn(process.execPath, [realpathSync(script), '--port', '0', '--latency', '300'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const env: Record<string, string> = {};
  for await (const line of createInterface(child.stdout)) {
    const [, name, value] = /^export (\w+)=(.+)/.exec(line) ?? [];
    if (name && value) env[name] = value;
    if (name === 'ARXIV_BASE_URL') break;
  }
  const { origin } = new URL(env.PUBMED_BASE_URL ?? '');
  const times: number[] = [];
  for (let n = 0; n < 3; n++) {
    const start = performance.now();
    await (await fetch(`${origin}/duckduckgo/html/`)).text();
    times.push(performance.now() - start);
  }
  const stats = async () => (await fetch(`${origin}/_stats`)).json();
  return { env, replyMs: median(times), stats, close: () => child.kill() };
}
