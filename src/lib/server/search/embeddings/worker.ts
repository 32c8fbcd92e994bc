import type { MessagePort } from 'node:worker_threads';
import { createGate, type Gate } from './gate';

export interface WorkerSettings {
  /** Where the optional library is installed. */
  library: string;
  model: string;
  cacheDir: string;
  gateMemory: SharedArrayBuffer;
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
async function serve(
  port: MessagePort,
  settings: WorkerSettings,
  gate: Gate,
  load: (path: string) => Transformers,
): Promise<void> {
  gate.enter();
  const transformers = load(settings.library);
  gate.leave();
  transformers.env.cacheDir = settings.cacheDir;
  transformers.env.allowLocalModels = false;
  const extract = await transformers.pipeline('feature-extraction', settings.model, {
    dtype: 'q8',
    session_options: { intraOpNumThreads: 1, interOpNumThreads: 1 },
    // A download may be cut short at any time; native code takes over once the weights are in.
    progress_callback({ status, file }: { status: string; file?: string }) {
      if (status === 'done' && file?.endsWith('.onnx')) gate.enter();
    },
  });
  gate.leave();

  let queue = Promise.resolve();
  port.on('message', ({ id, texts }: WorkerRequest) => {
    queue = queue.then(async () => {
      const vectors: Float32Array[] = [];
      // One at a time: in a batch, quantisation makes a text's vector depend on its neighbours.
      for (const text of texts) {
        gate.enter();
        vectors.push((await extract(text, { pooling: 'mean', normalize: true })).data);
        gate.leave();
      }
      port.postMessage({ type: 'vectors', id, vectors } satisfies WorkerReply);
    });
  });
  port.postMessage({ type: 'ready' } satisfies WorkerReply);
}

export const WORKER_SOURCE = `
  const { parentPort, workerData } = require('node:worker_threads');
  (${serve})(parentPort, workerData, (${createGate})(workerData.gateMemory), require);
`;
