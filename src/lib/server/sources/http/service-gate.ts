import { setTimeout as sleep } from 'node:timers/promises';
import { FairQueue } from './fair-queue';
import type { Permit } from './rate-limiter';
import { MAX_PAUSE_MS } from './retry-policy';
import type { Caller, Service } from './service';
import { ServiceHealth } from './service-health';
import type { SourceError } from './source-error';

const MAX_REST_MS = 5 * 60_000;
const FREE: Permit = { sent() {}, done() {} };

interface Entry {
  caller: Caller | undefined;
  delayMs: number;
  /** It finishes work already begun, so it goes before all others. */
  urgent: boolean;
}

/** Decides when a service's requests may go: by its rate limit, by the pause it asked for, and not if it is down. */
export class ServiceGate {
  readonly health = new ServiceHealth();
  private readonly queue: FairQueue | undefined;
  private readonly waiting = new Map<AbortController, Caller | undefined>();
  private readonly sent = new Map<AbortController, Caller | undefined>();
  private pause?: { until: number; error: SourceError };

  constructor({ limiter, rate }: Service) {
    this.queue = limiter && new FairQueue(limiter, rate);
  }

  waitMs(reserve?: number): number {
    return this.queue?.waitMs(reserve) ?? 0;
  }

  get isShut(): boolean {
    return this.health.resting || this.pausedMs() > MAX_PAUSE_MS;
  }

  async enter(call: AbortController, { caller, delayMs, urgent }: Entry): Promise<Permit> {
    const { signal } = call;
    const rank = urgent ? -Infinity : (caller?.since ?? performance.now());
    this.waiting.set(call, caller);
    try {
      if (delayMs > 0) await sleep(delayMs, undefined, { signal });
      for (;;) {
        const pausedMs = this.pausedMs();
        if (pausedMs > MAX_PAUSE_MS) throw this.pause?.error;
        if (pausedMs > 0) await sleep(Math.ceil(pausedMs), undefined, { signal });
        const permit = (await this.queue?.take(rank, signal)) ?? FREE;
        if (this.pausedMs() <= 0) return permit;
        permit.done();
      }
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      this.waiting.delete(call);
    }
  }

  /** Notes a request as on its way until it ends. */
  async during<Value>(call: AbortController, caller: Caller | undefined, reply: Promise<Value>): Promise<Value> {
    this.sent.set(call, caller);
    return reply.finally(() => this.sent.delete(call));
  }

  /** A pause that one reply asks for holds for every request. */
  failed(error: SourceError): void {
    const ms = Math.min(error.details.retryAfterMs ?? 0, MAX_REST_MS);
    if (ms > Math.max(0, this.pausedMs())) this.pause = { until: performance.now() + ms, error };
  }

  /**
   * A request has failed for good. If the service seems down, its caller's waiting requests fail with it, where each
   * would otherwise climb its own ladder of retries through the rate limit. Others' do so only once it is rested.
   * After a time-out, those already sent are not left to run out their own.
   */
  gaveUp(error: SourceError, caller: Caller | undefined, firstSentAt: number): void {
    if (!this.health.gaveUp(error, caller, firstSentAt)) return;
    const calls = [...this.waiting, ...(error.kind === 'timeout' ? this.sent : [])];
    for (const [call, owner] of calls) if (this.health.resting || owner === caller) call.abort(error);
  }

  private pausedMs(): number {
    return this.pause ? this.pause.until - performance.now() : 0;
  }
}
