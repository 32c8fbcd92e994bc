import { version } from '../../../package.json';
import { Attachments } from './library/attachments/attachments';
import { Harvester } from './library/harvest/harvester';
import { createPreprintServers } from './library/harvest/servers';
import { openLibrary, type Library } from './library/library';
import { createLocalSources } from './library/research/local-sources';
import { createLog, type Log } from './log';
import { createModels, type Models } from './models/models';
import { Metrics } from './operations/metrics';
import { RunJournal } from './operations/run-journal';
import { secretsOf } from './operations/secrets';
import { createResearcher } from './research/researcher';
import { warmUp } from './research/warm-up';
import { Conversations } from './runs/conversations';
import { openRuns, type Role } from './runs/open-runs';
import type { Runs } from './runs/runs';
import { Shares } from './runs/shares';
import { createEmbedder, type Embedder } from './search/embeddings/embedder';
import { createRanker } from './search/ranker';
import { createSearch, type Search } from './search/search-all';
import { isLocalInstall, modelCacheDir, type Settings } from './settings';
import { openLiveSources } from './sources/shared/open-live-sources';
import { createSampleSource } from './sources/sample/sample-source';
import { AttachmentStore } from './store/attachment-store';
import { createDailyCap } from './store/daily-cap';
import { openDatabase } from './store/database';
import { Retention } from './store/retention';
import { RunStore } from './store/run-store';
import { ShareStore } from './store/share-store';
import { securityPolicy, type SecurityPolicy } from './web/security/policy';
import { Traffic, type Caller } from './web/traffic';

export interface Health {
  status: 'ok' | 'draining';
  version: string;
  /** `lexical` until the embedding model has loaded, and where it can't be had. */
  ranking: 'semantic' | 'lexical';
}

export interface App {
  log: Log;
  metrics: Metrics;
  /** In a route, those of the request's visitor. Elsewhere, those begun without a cookie. */
  runs: Runs;
  traffic: Traffic;
  /** In a route that `serve` answers, who sent the request. */
  caller?: Caller;
  conversations: Conversations;
  shares: Shares;
  library: Library;
  attachments: Attachments;
  harvester: Harvester;
  retention: Retention;
  /** Whether whoever opens a page may be taken to own the server. */
  isLocal: boolean;
  security: SecurityPolicy;
  search: Search;
  models: Models;
  /** Absent when embeddings are off. It ranks nothing until it is told to load. */
  embedder?: Embedder;
  /** Builds the vocabulary's indexes and compiles the pipeline, so that the first visitor does not wait for it. */
  warmUp(): Promise<void>;
  health(): Promise<Health>;
  close(): Promise<void>;
}

/** The composition root: one a process. */
export async function createApp(settings: Settings, role?: Role): Promise<App> {
  const log = createLog(settings.LOG_LEVEL, secretsOf(settings));
  const metrics = new Metrics();
  const db = await openDatabase(settings.DATA_DIR, settings.DATABASE_URL);
  const models = createModels(settings, createDailyCap(db, settings.LLM_DAILY_TOKENS));
  const store = new RunStore(db);
  const library = await openLibrary(settings.DATA_DIR, settings.DATABASE_URL);
  const embedder =
    settings.EMBEDDINGS === 'on' ? createEmbedder({ cacheDir: modelCacheDir(settings), log }) : undefined;
  const live = await openLiveSources(settings, { onAttempt: metrics.countRequest });
  const quota = { visitor: settings.ATTACHMENT_MB_PER_VISITOR, total: settings.ATTACHMENT_MB_TOTAL };
  const attachments = new Attachments(new AttachmentStore(db, quota), live);
  const retention = new Retention(db, { days: settings.RETENTION_DAYS, unkeptRuns: settings.MAX_UNKEPT_RUNS }, log);
  const harvester = new Harvester(library, createPreprintServers(settings, live), log);
  const local = createLocalSources({ library, attachments, embedder, log });
  const researcher = createResearcher({
    sources: live.sources,
    sample: createSampleSource(),
    localSources: local.of,
    openTargets: live.openTargets,
    ranker: createRanker(embedder),
    models,
    maxIterations: settings.MAX_ITERATIONS,
    searchTimeoutMs: settings.SEARCH_TIMEOUT * 1000,
  });
  // A command reports its own progress.
  const watcher = role && new RunJournal(log, metrics);
  const runs = await openRuns(settings, { db, store, researcher, log, role, watcher });

  return {
    log,
    metrics,
    runs,
    traffic: new Traffic(settings, runs.allowance),
    conversations: new Conversations(store.conversations, runs),
    shares: new Shares(new ShareStore(db), runs),
    library,
    attachments,
    harvester,
    retention,
    isLocal: isLocalInstall(settings),
    security: securityPolicy(settings),
    search: createSearch(live.sources, settings.SEARCH_TIMEOUT * 1000, library),
    models,
    embedder,
    warmUp: () => warmUp(researcher).catch((err: unknown) => log.warn({ err }, 'The warm-up run failed')),
    async health() {
      await store.ping();
      return { status: runs.draining ? 'draining' : 'ok', version, ranking: embedder?.ready ? 'semantic' : 'lexical' };
    },
    async close() {
      await Promise.all([runs.close(), harvester.close(), retention.close()]);
      await local.close();
      await Promise.all([live.close(), models.close(), embedder?.close()]);
      await Promise.all([library.close(), db.destroy()]);
    },
  };
}
