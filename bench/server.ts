import { setTimeout as sleep } from 'node:timers/promises';
import { startApp } from '../tests/support/app';
import { PROBE, usageOf, type Usage } from './usage';

export interface Server {
  origin: string;
  usage(): Promise<Usage>;
}

const MODEL_PATIENCE_MS = 120_000;

/** Starts the built server for one piece of work. With `EMBEDDINGS=on` it first waits for the model. */
export async function withServer<Result>(
  env: Record<string, string>,
  work: (server: Server) => Promise<Result>,
): Promise<Result> {
  const { EMBEDDINGS = 'off', MODEL_CACHE_DIR = '' } = process.env;
  const settings = { EMBEDDINGS, MODEL_CACHE_DIR, RUNS_PER_HOUR: '0', LOG_LEVEL: 'warn', ...env };
  const { origin, child, output, stop } = await startApp({ ...settings, NODE_OPTIONS: `--import ${PROBE}` });
  const usage = usageOf(child, output);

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
