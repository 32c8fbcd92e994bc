import type { SourceName } from '$lib/domain/evidence';
import { SOURCE_LABELS } from '$lib/domain/labels';
import type { Settings } from '$lib/server/settings';
import { createClinicalTrialsSource } from './clinicaltrials/clinicaltrials-source';
import { createEuropePmcSource } from './europepmc/europepmc-source';
import { createHttpClient, type HttpClient, type HttpOptions } from './http/client';
import { createRateLimiter, type Rate, type RateLimiter } from './http/rate-limiter';
import type { SharedCache } from './http/reply-cache';
import type { Pace, Service } from './http/service';
import { createOpenTargets, type OpenTargets } from './opentargets/client';
import { createPubmedSource, ncbiParameters } from './pubmed/pubmed-source';
import type { Source } from './source';
import { createWebSource } from './web/web-source';

export interface LiveSources {
  sources: Source[];
  openTargets: OpenTargets;
  http: HttpClient;
  /** For imports and harvests, which must keep to the same rate limits. */
  services: Record<'pubmed' | 'europepmc', Service>;
  ncbiParameters: Record<string, string | undefined>;
  close(): Promise<void>;
}

export interface LiveSourceOptions extends Pick<HttpOptions, 'onAttempt'> {
  /** Called once for each service. By default a limit holds for this process alone. */
  createLimiter?(service: SourceName, rate: Rate): RateLimiter;
  sharedCache?: SharedCache;
}

/** Neither publishes a limit, and DuckDuckGo challenges a client that asks often. */
const WEB_RATE = { requests: 5, perMs: 5000 };
const OPEN_TARGETS_RATE = { requests: 20, perMs: 1000 };
/** How long a turn is worth waiting for. No answer can do without papers, and no verdict rests on the extras. */
const PATIENCE_MS = { papers: 120_000, registry: 15_000, extras: 250 };

/** Call it once in a process: all runs must share its rate limits, and they gain by sharing its caches. */
export function createLiveSources(
  settings: Settings,
  { createLimiter = (_service, rate) => createRateLimiter(rate), sharedCache, onAttempt }: LiveSourceOptions = {},
): LiveSources {
  const http = createHttpClient({
    timeoutMs: settings.SEARCH_TIMEOUT * 1000,
    sharedCache,
    onAttempt,
    proxy: { https: settings.HTTPS_PROXY, http: settings.HTTP_PROXY, except: settings.NO_PROXY },
  });
  const pace = (name: SourceName, rate: Rate, patienceMs: number): Pace => ({
    limiter: createLimiter(name, rate),
    rate,
    patienceMs,
  });
  const service = (name: SourceName, baseUrl: string, rate: Rate, patienceMs: number): Service => ({
    label: SOURCE_LABELS[name],
    baseUrl,
    ...pace(name, rate, patienceMs),
  });
  const pubmedRate = { requests: settings.NCBI_API_KEY ? 10 : 3, perMs: 1000, strict: true };
  const europePmcRate = { requests: settings.EUROPEPMC_PER_SECOND, perMs: 1000 };
  const registryRate = { requests: settings.CLINICALTRIALS_PER_MINUTE, perMs: 60_000 };
  const services = {
    pubmed: service('pubmed', settings.PUBMED_BASE_URL, pubmedRate, PATIENCE_MS.papers),
    europepmc: service('europepmc', settings.EUROPEPMC_BASE_URL, europePmcRate, PATIENCE_MS.papers),
  };
  const ncbi = { apiKey: settings.NCBI_API_KEY, email: settings.NCBI_EMAIL };
  const sources = [
    createPubmedSource(http, services.pubmed, ncbi),
    createClinicalTrialsSource(
      http,
      service('clinicaltrials', settings.CLINICALTRIALS_BASE_URL, registryRate, PATIENCE_MS.registry),
    ),
    createEuropePmcSource(http, services.europepmc),
    createWebSource(http, service('web', settings.DUCKDUCKGO_BASE_URL, WEB_RATE, PATIENCE_MS.extras)),
  ];
  const openTargetsPace = pace('opentargets', OPEN_TARGETS_RATE, PATIENCE_MS.extras);
  const openTargets = createOpenTargets(http, settings.OPENTARGETS_BASE_URL, openTargetsPace);
  return { sources, openTargets, http, services, ncbiParameters: ncbiParameters(ncbi), close: () => http.close() };
}
