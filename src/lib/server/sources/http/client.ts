import { EnvHttpProxyAgent } from 'undici';
import type { CacheOptions } from './cache';
import { startDeadline } from './deadline';
import { exchange, type Outgoing } from './exchange';
import type { Permit } from './rate-limiter';
import { createReplyCache, replyKey, type Keeping, type SharedCache } from './reply-cache';
import { retryDelay, statusError } from './retry-policy';
import type { Caller, Service } from './service';
import { ServiceGate } from './service-gate';
import { createSharedCalls } from './shared-calls';
import { SourceError } from './source-error';

export type { Service };

export interface Address {
  service: Service;
  path: string;
  query?: Record<string, string | undefined>;
  /** A form or a JSON body makes it a POST. */
  form?: Record<string, string>;
  json?: unknown;
}

export interface HttpRequest<Value> extends Address {
  /** Reads a 2xx reply into plain data, and throws if it is not a good one. */
  parse(text: string, status: number): Value | Promise<Value>;
  signal: AbortSignal;
  cache?: Keeping;
  /** Passes over a cached reply, and replaces it. */
  fresh?: boolean;
  caller?: Caller;
  /** It finishes work already begun, so it goes first and is never turned away. */
  urgent?: boolean;
}

export interface HttpClient {
  /** Rejects with the signal's reason or a `SourceError`. */
  request<Value>(request: HttpRequest<Value>): Promise<Value>;
  /** Whether the reply is cached or on its way, so that asking costs the service nothing. */
  holds(address: Address): boolean;
  /** How long a new request would wait for its turn, if a share of the rate limit were kept in reserve. */
  waitMs(service: Service, reserve?: number): number;
  isResting(service: Service): boolean;
  close(): Promise<void>;
}

export interface HttpOptions {
  /** For all of a request's attempts together. Its waits for a turn do not count. */
  timeoutMs: number;
  connectTimeoutMs?: number;
  maxReplyBytes?: number;
  cache?: CacheOptions;
  sharedCache?: SharedCache;
  /** Told of each attempt that was not abandoned: `ok`, or its kind of failure. */
  onAttempt?(service: string, outcome: string): void;
  proxy?: { https?: string; http?: string; except?: string };
}

const MEGABYTE = 2 ** 20;

function toOutgoing({ service, path, query = {}, form, json }: Address): Outgoing {
  const url = new URL(service.baseUrl + path);
  for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, value);
  if (form) return { url, body: { type: 'application/x-www-form-urlencoded', text: `${new URLSearchParams(form)}` } };
  return json === undefined ? { url } : { url, body: { type: 'application/json', text: JSON.stringify(json) } };
}

function keyOf(address: Address): string {
  const { url, body } = toOutgoing(address);
  return replyKey(url, body?.text);
}

export function createHttpClient({
  timeoutMs,
  connectTimeoutMs = 3000,
  maxReplyBytes = 24 * MEGABYTE,
  cache: cacheOptions = { maxBytes: 48 * MEGABYTE, ttlMs: 3_600_000 },
  sharedCache,
  onAttempt,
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
  const calls = createSharedCalls();
  const gates = new WeakMap<Service, ServiceGate>();

  function gateOf(service: Service): ServiceGate {
    const gate = gates.get(service) ?? new ServiceGate(service);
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

  async function send<Value>(request: HttpRequest<Value>, call: AbortController, retry: boolean): Promise<Value> {
    const { service, caller } = request;
    const gate = gateOf(service);
    if (!request.urgent && gate.waitMs() > (service.patienceMs ?? Infinity))
      throw new SourceError(service.label, 'busy');
    let leftMs = Math.min(timeoutMs, service.timeoutMs ?? Infinity);
    let firstSentAt: number | undefined;
    let firstFailedAt: number | undefined;
    for (let attempts = 1, delayMs = 0; ; attempts += 1) {
      const permit = await gate.enter(call, { caller, delayMs, urgent: attempts > 1 || Boolean(request.urgent) });
      const sentAt = performance.now();
      firstSentAt ??= sentAt;
      let timeout: SourceError | undefined;
      const cancel = startDeadline(leftMs, () => call.abort((timeout = new SourceError(service.label, 'timeout'))));
      try {
        const value = await gate.during(call, caller, attempt(request, permit, call.signal)).finally(cancel);
        gate.health.answered();
        onAttempt?.(service.label, 'ok');
        return value;
      } catch (error) {
        if ((call.signal.aborted && !timeout) || !(error instanceof SourceError)) throw error;
        gate.failed(error);
        onAttempt?.(service.label, error.kind);
        const now = performance.now();
        leftMs -= now - sentAt;
        const delay = retry && leftMs > 0 ? retryDelay(error, attempts, now - (firstFailedAt ??= now)) : undefined;
        if (delay === undefined) {
          gate.gaveUp(error, caller, firstSentAt);
          throw error;
        }
        delayMs = delay;
      }
    }
  }

  return {
    async request<Value>(request: HttpRequest<Value>): Promise<Value> {
      request.signal.throwIfAborted();
      const key = keyOf(request);
      const { cache: keeping = true, fresh } = request;
      const cached = keeping === true && !fresh ? cache.getOwn(key) : undefined;
      if (cached !== undefined) return cached as Value;
      return calls.share(key, request.signal, async (call) => {
        const held = sharedCache && !fresh ? await cache.getShared(key, keeping) : undefined;
        if (held !== undefined) return held as Value;
        const { health } = gateOf(request.service);
        if (health.resting) await health.check(() => send(request, new AbortController(), false));
        const value = await send(request, call, true);
        cache.set(key, value, keeping);
        return value;
      });
    },
    holds(address) {
      const key = keyOf(address);
      return cache.has(key) || calls.has(key);
    },
    waitMs: (service, reserve) => gateOf(service).waitMs(reserve),
    isResting: (service) => gateOf(service).isShut,
    close: () => dispatcher.destroy(),
  };
}
