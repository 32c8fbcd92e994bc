import { AppError } from '$lib/domain/errors';
import { version } from '../../../package.json';
import { createLog, type Log } from './log';
import type { Researcher } from './research/request';
import { thisProcess } from './runs/owner';
import { Runs } from './runs/runs';
import { createEmbedder, type Embedder } from './search/embeddings/embedder';
import { modelCacheDir, type Settings } from './settings';
import { openDatabase } from './store/database';
import { RunStore } from './store/run-store';

export interface Health {
  status: 'ok';
  version: string;
  /** `lexical` until the embedding model has loaded, and where it can't be had. */
  ranking: 'semantic' | 'lexical';
}

export interface App {
  log: Log;
  runs: Runs;
  /** Absent when embeddings are off. It ranks nothing until it is told to load. */
  embedder?: Embedder;
  health(): Promise<Health>;
  close(): Promise<void>;
}

/** The composition root: one a process. */
export async function createApp(settings: Settings): Promise<App> {
  const log = createLog(settings.LOG_LEVEL);
  const db = await openDatabase(settings.DATA_DIR);
  const store = new RunStore(db);
  const embedder =
    settings.EMBEDDINGS === 'on' ? createEmbedder({ cacheDir: modelCacheDir(settings), log }) : undefined;
  const researcher: Researcher = {
    prepare: () => ({
      mode: 'simple',
      engine: 'builtin',
      run: () => Promise.reject(new AppError('no_engine', 'This build has no research engine.')),
    }),
  };
  const runs = await Runs.open({ store, researcher, log, owner: thisProcess() });

  return {
    log,
    runs,
    embedder,
    async health() {
      await store.ping();
      return { status: 'ok', version, ranking: embedder?.ready ? 'semantic' : 'lexical' };
    },
    async close() {
      await runs.close();
      await embedder?.close();
      await db.destroy();
    },
  };
}
