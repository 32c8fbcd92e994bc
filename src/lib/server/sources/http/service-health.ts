import type { Caller } from './service';
import type { SourceError } from './source-error';

/** How long requests wait for a probe's answer. The probe itself goes on, so that a slow service is found again too. */
const PROBE_WAIT_MS = 1200;
/** The rest between probes grows with the outage, so a short one ends at once and a long one costs few requests. */
const REST_SHARE = 1 / 20;
const MAX_REST_MS = 15_000;

/** Rests a service that has failed two callers with no answer in between, and probes it until it answers again. */
export class ServiceHealth {
  private lastAnswerAt = -Infinity;
  private failed: { caller: Caller | undefined } | undefined;
  private outage: { since: number; error: SourceError; probeAt: number } | undefined;
  private probing: Promise<void> | undefined;

  get resting(): boolean {
    return Boolean(this.outage);
  }

  answered(): void {
    this.lastAnswerAt = performance.now();
    this.failed = this.outage = undefined;
  }

  /** A request has failed for good. Says whether that speaks of the service, and not only of the request. */
  gaveUp(error: SourceError, caller: Caller | undefined, firstSentAt: number): boolean {
    if (error.kind === 'bad_query' || error.kind === 'too_large' || this.lastAnswerAt >= firstSentAt) return false;
    if (this.outage) this.outage.error = error;
    else if (this.failed && this.failed.caller !== caller)
      this.outage = { since: performance.now(), error, probeAt: 0 };
    else this.failed = { caller };
    return true;
  }

  /** Resolves if the service is well, or proves to be. Otherwise rejects as it last failed. */
  async check(probe: () => Promise<unknown>): Promise<void> {
    if (this.outage && !this.probing && performance.now() >= this.outage.probeAt) this.probing = this.send(probe);
    await this.probing;
    if (this.outage) throw this.outage.error;
  }

  private async send(probe: () => Promise<unknown>): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const timeUp = new Promise((resolve) => (timer = setTimeout(resolve, PROBE_WAIT_MS)));
    await Promise.race([probe().catch(() => {}), timeUp]);
    clearTimeout(timer);
    this.probing = undefined;
    const now = performance.now();
    if (this.outage) this.outage.probeAt = now + Math.min(MAX_REST_MS, (now - this.outage.since) * REST_SHARE);
  }
}
