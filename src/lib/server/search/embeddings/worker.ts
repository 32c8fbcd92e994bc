import type { MessagePort } from 'node:worker_threads';

export interface WorkerSettings {
  /** Where the optional library is installed. */
  library: string;
  model: string;
  cacheDir: string;
}

export interface WorkerRequest {
  id: number;
  texts: string[];
}

export type WorkerReply = { type: 'ready' } | { type: 'vectors'; id: number; vectors: Float32Array[] };

/** The little that is used of the library, which need not be installed for the project to type-check. */
interface Transformers {
  env: { cacheDir: string; allowLocalModels: boolean };
  pipeline(
    task: 'feature-extraction',
    model: string,
    options: object,
  ): Promise<(text: string, options: object) => Promise<{ data: Float32Array }>>;
}

/**
 * Runs in the worker from its own source text, so that no bundle needs a second entry. It may therefore use nothing
 * but its arguments: no imports, and no named inner functions, which compilers wrap in helpers of their own.
 */
async function serve(port: MessagePort, settings: WorkerSettings, transformers: Transformers): Promise<void> {
  transformers.env.cacheDir = settings.cacheDir;
  transformers.env.allowLocalModels = false;
  const extract = await transformers.pipeline('feature-extraction', settings.model, {
    dtype: 'q8',
    session_options: { intraOpNumThreads: 1, interOpNumThreads: 1 },
  });
  port.on('message', async ({ id, texts }: WorkerRequest) => {
    const vectors: Float32Array[] = [];
    // One at a time: in a batch, quantisation makes a text's vector depend on its neighbours.
    for (const text of texts) vectors.push((await extract(text, { pooling: 'mean', normalize: true })).data);
    port.postMessage({ type: 'vectors', id, vectors } satisfies WorkerReply);
  });
  port.postMessage({ type: 'ready' } satisfies WorkerReply);
}

export const WORKER_SOURCE = `
  const { parentPort, workerData } = require('node:worker_threads');
  (${serve})(parentPort, workerData, require(workerData.library));
`;
