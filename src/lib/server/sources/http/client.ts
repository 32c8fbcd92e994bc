import { EnvHttpProxyAgent } from 'undici';
import type { CacheOptions } from './cache';
import { exchange, type Outgoing } from './exchange';
import type { Permit, RateLimiter } from './rate-limiter';
import { createReplyCache, replyKey, type Keeping, type SharedCache } from './reply-cache';
import { retryDelay, statusError } from './retry-policy';
import { ServiceGate } from './service-gate';
import { createSharedCalls } from './shared-calls';
import { SourceError } from './source-error';

export interface Service {
  /** Its name as a reader knows it. */
  label: string;
  baseUrl: string;
  limiter?: RateLimiter;
}

export interface HttpRequest<Value> {
  service: Service;
  path: string;
  query?: Record<string, string | undefined>;
  /** A form or a JSON body makes it a POST. */
  form?: Record<string, string>;
  json?: unknown;
  /** Reads a 2xx reply into plain data, and throws if it is not a good one. */
  parse(text: string, status: number): Value | Promise<Value>;
  signal: AbortSignal;
  cache?: Keeping;
  /** Passes over a cached reply, and replaces it. */
  fresh?: boolean;
  urgent?: boolean;
}

export interface HttpClient {
  /** Rejects with the signal's reason or a `SourceError`. */
  request<Value>(request: HttpRequest<Value>): Promise<Value>;
  close(): Promise<void>;
}

export interface HttpOptions {
  /** For a request as a whole: its wait for a turn, and every attempt. */
  timeoutMs: number;
  connectTimeoutMs?: number;
  maxReplyBytes?: number;
  cache?: CacheOptions;
  sharedCache?: SharedCache;
  proxy?: { https?: string; http?: string; except?: string };
}

const MEGABYTE = 2 ** 20;

function toOutgoing({ service, path, query = {}, form, json }: HttpRequest<unknown>): Outgoing {
  const url = new URL(service.baseUrl + path);
  for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, value);
  if (form) return { url, body: { type: 'application/x-www-form-urlencoded', text: `${new URLSearchParams(form)}` } };
  return json === undefined ? { url } : { url, body: { type: 'application/json', text: JSON.stringify(json) } };
}

export function createHttpClient({
  timeoutMs,
  connectTimeoutMs = 3000,
  maxReplyBytes = 24 * MEGABYTE,
  cache: cacheOptions = { maxBytes: 48 * MEGABYTE, ttlMs: 3_600_000 },
  sharedCache,
  proxy = {},
}: HttpOptions): HttpClient {
  // Empty strings keep undici from reading the environment itself.
  const dispatcher = new EnvHttpProxyAgent({
    httpsProxy: proxy.https ?? '',
    httpProxy: proxy.http ?? '',
    noProxy: proxy.except ?? '',
    connectTimeout: connectTimeoutMs,
    proxyTls: { timeout: connectTimeoutMs },
    headersTimeout: 0,
    bodyTimeout: 0,
  });
  const cache = createReplyCache(cacheOptions, sharedCache);
  const share = createSharedCalls();
  const gates = new WeakMap<Service, ServiceGate>();

  function gateOf(service: Service): ServiceGate {
    const gate = gates.get(service) ?? new ServiceGate(service.limiter);
    gates.set(service, gate);
    return gate;
  }

  async function attempt<Value>(request: HttpRequest<Value>, permit: Permit, signal: AbortSignal): Promise<Value> {
    const service = request.service.label;
    const options = { dispatcher, service, signal, connectTimeoutMs, maxReplyBytes, onSent: permit.sent };
    const reply = await exchange(toOutgoing(request), options).finally(permit.done);
    if (reply.status >= 300) throw statusError(service, reply);
    try {
      return await request.parse(reply.text, reply.status);
    } catch (error) {
      throw error instanceof SourceError ? error : new SourceError(service, 'bad_reply');
    }
  }

  async function withRetries<Value>(request: HttpRequest<Value>, call: AbortController): Promise<Value> {
    const gate = gateOf(request.service);
    let firstSentAt: number | undefined;
    let firstFailedAt: number | undefined;
    for (let attempts = 1, delayMs = 0; ; attempts += 1) {
      const permit = await gate.enter(call, { delayMs, urgent: attempts > 1 || Boolean(request.urgent) });
      firstSentAt ??= performance.now();
      try {
        const value = await attempt(request, permit, call.signal);
        gate.answered();
        return value;
      } catch (error) {
        if (call.signal.aborted || !(error instanceof SourceError)) throw error;
        gate.failed(error);
        firstFailedAt ??= performance.now();
        const delay = retryDelay(error, attempts, performance.now() - firstFailedAt);
        if (delay === undefined) {
          gate.gaveUp(error, firstSentAt);
          throw error;
        }
        delayMs = delay;
      }
    }
  }

  return {
    async request<Value>(request: HttpRequest<Value>): Promise<Value> {
      request.signal.throwIfAborted();
      const { url, body } = toOutgoing(request);
      const key = replyKey(url, body?.text);
      const { cache: keeping = true, fresh } = request;
      const cached = keeping === true && !fresh ? cache.getOwn(key) : undefined;
      if (cached !== undefined) return cached as Value;
      return share(key, request.signal, async (call) => {
        const held = sharedCache && !fresh ? await cache.getShared(key, keeping) : undefined;
        if (held !== undefined) return held as Value;
        const deadline = setTimeout(() => call.abort(new SourceError(request.service.label, 'timeout')), timeoutMs);
        const value = await withRetries(request, call).finally(() => clearTimeout(deadline));
        cache.set(key, value, keeping);
        return value;
      });
    },
    close: () => dispatcher.destroy(),
  };
}
