import type { SourceName } from '$lib/domain/evidence';
import { SOURCE_LABELS } from '$lib/domain/labels';
import type { Settings } from '$lib/server/settings';
import { createClinicalTrialsSource } from './clinicaltrials/clinicaltrials-source';
import { createEuropePmcSource } from './europepmc/europepmc-source';
import { createHttpClient, type HttpClient, type Service } from './http/client';
import { createRateLimiter, type Rate, type RateLimiter } from './http/rate-limiter';
import type { SharedCache } from './http/reply-cache';
import { createPubmedSource, ncbiParameters } from './pubmed/pubmed-source';
import type { Source } from './source';
import { createWebSource } from './web/web-source';

export interface LiveSources {
  sources: Source[];
  http: HttpClient;
  /** For imports and harvests, which must keep to the same rate limits. */
  services: Record<'pubmed' | 'europepmc', Service>;
  ncbiParameters: Record<string, string | undefined>;
  close(): Promise<void>;
}

export interface LiveSourceOptions {
  /** Called once for each service. By default a limit holds for this process alone. */
  createLimiter?(service: SourceName, rate: Rate): RateLimiter;
  sharedCache?: SharedCache;
}

/** Call it once in a process: all runs must share its rate limits, and they gain by sharing its caches. */
export function createLiveSources(
  settings: Settings,
  { createLimiter = (_service, rate) => createRateLimiter(rate), sharedCache }: LiveSourceOptions = {},
): LiveSources {
  const http = createHttpClient({
    timeoutMs: settings.SEARCH_TIMEOUT * 1000,
    sharedCache,
    proxy: { https: settings.HTTPS_PROXY, http: settings.HTTP_PROXY, except: settings.NO_PROXY },
  });
  const service = (name: SourceName, baseUrl: string, limiter?: RateLimiter): Service => ({
    label: SOURCE_LABELS[name],
    baseUrl,
    limiter,
  });
  const pubmedLimiter = createLimiter('pubmed', { requests: settings.NCBI_API_KEY ? 10 : 3, perMs: 1000 });
  const trialsLimiter = createLimiter('clinicaltrials', { requests: 50, perMs: 60_000 });
  const europePmcLimiter = createLimiter('europepmc', { requests: 10, perMs: 1000 });
  const ncbi = { apiKey: settings.NCBI_API_KEY, email: settings.NCBI_EMAIL };
  const services = {
    pubmed: service('pubmed', settings.PUBMED_BASE_URL, pubmedLimiter),
    europepmc: service('europepmc', settings.EUROPEPMC_BASE_URL, europePmcLimiter),
  };
  const sources = [
    createPubmedSource(http, services.pubmed, ncbi),
    createClinicalTrialsSource(http, service('clinicaltrials', settings.CLINICALTRIALS_BASE_URL, trialsLimiter)),
    createEuropePmcSource(http, services.europepmc),
    createWebSource(http, service('web', settings.DUCKDUCKGO_BASE_URL)),
  ];
  return { sources, http, services, ncbiParameters: ncbiParameters(ncbi), close: () => http.close() };
}
