import { setTimeout as sleep } from 'node:timers/promises';
import { startApp } from '../tests/support/app';

export interface Usage {
  cpuMs: number;
  /** The heap and buffers, after a collection. */
  heldMb: number;
  residentMb: number;
  peakMb: number;
}

export interface Server {
  origin: string;
  usage(): Promise<Usage>;
}

const PROBE = new URL('./probe.js', import.meta.url);
const MODEL_PATIENCE_MS = 120_000;

/** Starts the built server for one piece of work. With `EMBEDDINGS=on` it first waits for the model. */
export async function withServer<Result>(
  env: Record<string, string>,
  work: (server: Server) => Promise<Result>,
): Promise<Result> {
  const { EMBEDDINGS = 'off', MODEL_CACHE_DIR = '' } = process.env;
  const settings = { EMBEDDINGS, MODEL_CACHE_DIR, RUNS_PER_HOUR: '0', LOG_LEVEL: 'warn', ...env };
  const { origin, child, output, stop } = await startApp({ ...settings, NODE_OPTIONS: `--import ${PROBE}` });
  let asked = 0;

  async function usage(): Promise<Usage> {
    const line = new RegExp(`^probe ${++asked} (.*)\n`, 'm');
    child.kill('SIGUSR2');
    while (!line.test(output.stdout)) {
      if (child.exitCode !== null || child.signalCode) throw new Error(`The server has ended:\n${output.stderr}`);
      await sleep(10);
    }
    return JSON.parse(line.exec(output.stdout)?.[1] ?? '');
  }

  try {
    const giveUpAt = performance.now() + MODEL_PATIENCE_MS;
    while (
      settings.EMBEDDINGS === 'on' &&
      (await (await fetch(`${origin}/api/health`)).json()).ranking !== 'semantic'
    ) {
      if (performance.now() > giveUpAt) throw new Error('The embedding model did not load.');
      await sleep(200);
    }
    return await work({ origin, usage });
  } finally {
    await stop();
  }
}
