import { setTimeout as sleep } from 'node:timers/promises';
import type { Permit, RateLimiter } from './rate-limiter';
import { MAX_PAUSE_MS } from './retry-policy';
import type { SourceError } from './source-error';

const MAX_REST_MS = 5 * 60_000;
const FREE: Permit = { sent() {}, done() {} };

/** Decides when a service's requests may go: by its rate limit, by the pause it asked for, and not if it is down. */
export class ServiceGate {
  private readonly waiting = new Set<AbortController>();
  private pause?: { until: number; error: SourceError };
  private lastAnswerAt = -Infinity;

  constructor(private readonly limiter?: RateLimiter) {}

  async enter(call: AbortController, { delayMs, urgent }: { delayMs: number; urgent: boolean }): Promise<Permit> {
    const { signal } = call;
    this.waiting.add(call);
    try {
      if (delayMs > 0) await sleep(delayMs, undefined, { signal });
      for (;;) {
        const pausedMs = this.pausedMs();
        if (pausedMs > MAX_PAUSE_MS) throw this.pause?.error;
        if (pausedMs > 0) await sleep(Math.ceil(pausedMs), undefined, { signal });
        const permit = (await this.limiter?.acquire(signal, urgent)) ?? FREE;
        if (this.pausedMs() <= 0) return permit;
        permit.done();
      }
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      this.waiting.delete(call);
    }
  }

  answered(): void {
    this.lastAnswerAt = performance.now();
  }

  /** A pause that one reply asks for holds for every request. */
  failed(error: SourceError): void {
    const ms = Math.min(error.details.retryAfterMs ?? 0, MAX_REST_MS);
    if (ms > Math.max(0, this.pausedMs())) this.pause = { until: performance.now() + ms, error };
  }

  /**
   * A request has failed for good. If nothing was answered since it was first sent, the service is down, and those
   * still waiting fail with it, where each would otherwise climb its own ladder of retries through the rate limit.
   */
  gaveUp(error: SourceError, firstSentAt: number): void {
    if (error.kind === 'bad_query' || error.kind === 'too_large' || this.lastAnswerAt >= firstSentAt) return;
    for (const call of this.waiting) call.abort(error);
  }

  private pausedMs(): number {
    return this.pause ? this.pause.until - performance.now() : 0;
  }
}
