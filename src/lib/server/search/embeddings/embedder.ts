import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { LRUCache } from 'lru-cache';
import { createGate, createGateMemory } from './gate';
import { WORKER_SOURCE, type WorkerReply, type WorkerRequest, type WorkerSettings } from './worker';

export interface Embedder {
  readonly ready: boolean;
  /** A unit vector for each text. Rejects unless `ready`. */
  embed(texts: string[]): Promise<Float32Array[]>;
  cached(text: string): Float32Array | undefined;
  /** Starts loading, once, and tells whether the model could be had. Keeps the process alive until then, or `close`. */
  load(): Promise<boolean>;
  close(): Promise<void>;
}

export interface EmbedderOptions {
  cacheDir: string;
  log: { info(message: string): void; warn(message: string): void };
  /** The package or file that provides the model's pipeline. */
  library?: string;
}

export const EMBEDDING_LIBRARY = '@huggingface/transformers';
export const EMBEDDING_MODEL = 'Xenova/all-MiniLM-L6-v2';
/** About 8 MB of vectors. */
const CACHED_VECTORS = 5000;

/** MiniLM in a worker thread, which holds the process open only while it has work. */
export function createEmbedder({ cacheDir, log, library = EMBEDDING_LIBRARY }: EmbedderOptions): Embedder {
  const cache = new LRUCache<string, Float32Array>({ max: CACHED_VECTORS });
  const pending = new Map<number, { resolve(vectors: Float32Array[]): void; reject(error: Error): void }>();
  const gateMemory = createGateMemory();
  const gate = createGate(gateMemory);
  let worker: Worker | undefined;
  let loading: Promise<boolean> | undefined;
  let state: 'waiting' | 'ready' | 'ended' = 'waiting';
  let nextId = 0;

  function end(cause?: unknown): void {
    if (cause && state !== 'ended') {
      const reason = (cause instanceof Error ? cause.message : String(cause)).split('\n')[0];
      log.warn(`The embedding model is not available, so records are ranked by their wording: ${reason}`);
    }
    state = 'ended';
    for (const request of pending.values()) request.reject(new Error('The embedding model has stopped.', { cause }));
    pending.clear();
  }

  function receive(reply: WorkerReply): void {
    if (state === 'ended') return;
    if (reply.type === 'ready') {
      state = 'ready';
      log.info(`The embedding model ${EMBEDDING_MODEL} is ready.`);
    } else {
      pending.get(reply.id)?.resolve(reply.vectors);
      pending.delete(reply.id);
    }
    if (pending.size === 0) worker?.unref();
  }

  async function start(): Promise<boolean> {
    if (state === 'ended') return false;
    try {
      const workerData: WorkerSettings = {
        library: createRequire(import.meta.url).resolve(library),
        model: EMBEDDING_MODEL,
        cacheDir,
        gateMemory,
      };
      const thread = (worker = new Worker(WORKER_SOURCE, { eval: true, execArgv: [], workerData }));
      thread.on('message', receive).on('error', gate.leave).on('error', end);
      process.on('exit', gate.shut);
      thread.on('exit', () => {
        process.off('exit', gate.shut);
        gate.leave();
        end('its thread ended');
      });
      await new Promise((settled) => thread.once('message', settled).once('exit', settled));
    } catch (error) {
      end(error);
    }
    return state === 'ready';
  }

  function request(texts: string[]): Promise<Float32Array[]> {
    return new Promise((resolve, reject) => {
      const id = nextId++;
      pending.set(id, { resolve, reject });
      worker?.ref();
      worker?.postMessage({ id, texts } satisfies WorkerRequest);
    });
  }

  return {
    get ready() {
      return state === 'ready';
    },
    cached: (text) => cache.get(text),
    load: () => (loading ??= start()),
    async embed(texts) {
      if (state !== 'ready') throw new Error('The embedding model is not ready.');
      const known = texts.map((text) => cache.get(text));
      const missing = texts.filter((_, index) => !known[index]);
      const fresh = missing.length > 0 ? await request(missing) : [];
      missing.forEach((text, index) => cache.set(text, fresh[index]));
      return known.flatMap((vector) => vector ?? fresh.shift() ?? []);
    },
    async close() {
      end();
      gate.shut();
      await worker?.terminate();
    },
  };
}
