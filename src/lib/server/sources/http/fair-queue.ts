import { ARRIVAL_MARGIN_MS, type Permit, type Rate, type RateLimiter } from './rate-limiter';

interface Waiter {
  rank: number;
  since: number;
  admit(permit: Permit): void;
  refuse(reason: unknown): void;
}

/** A service that answers more slowly than it is asked gets no more than this many requests to fall behind on. */
const MOST_UNANSWERED = 24;

/** Hands a limiter's permits to the lowest rank first, and foresees how long a newcomer would wait. */
export class FairQueue {
  private readonly waiters: Waiter[] = [];
  /** When each permit of the latest window was given. */
  private readonly given: number[] = [];
  private asking: AbortController | undefined;
  private readonly unanswered = new Set<Permit>();

  constructor(
    private readonly limiter: RateLimiter,
    private readonly rate?: Rate,
  ) {}

  take(rank: number, signal: AbortSignal): Promise<Permit> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const leave = (): void => {
        this.waiters.splice(this.waiters.indexOf(waiter), 1);
        reject(signal.reason);
        if (!this.waiters.length) this.asking?.abort();
      };
      const ending =
        <Value>(settle: (value: Value) => void) =>
        (value: Value): void => {
          signal.removeEventListener('abort', leave);
          settle(value);
        };
      const waiter: Waiter = { rank, since: performance.now(), admit: ending(resolve), refuse: ending(reject) };
      signal.addEventListener('abort', leave, { once: true });
      this.waiters.splice(this.waiters.findLastIndex((other) => other.rank <= rank) + 1, 0, waiter);
      void this.serve();
    });
  }

  /** The wait of a request that joined now, if a share of the window were first kept back for others. */
  waitMs(reserve = 0): number {
    if (!this.rate) return 0;
    const now = this.forgetOld();
    const { requests, perMs } = this.rate;
    const period = perMs + ARRIVAL_MARGIN_MS;
    const ahead = this.waiters.length + Math.floor(requests * reserve);
    const lastUse = this.given[this.given.length - requests + (ahead % requests)] ?? -Infinity;
    const foreseen = Math.max(0, lastUse + period - now) + Math.floor(ahead / requests) * period;
    // Other processes may be using up a shared limit, which shows here only as a queue that moves slowly.
    return this.waiters.reduce((longest, { since }) => Math.max(longest, now - since), foreseen);
  }

  /** Asks for one permit at a time, and chooses who gets it only once it has come. */
  private async serve(): Promise<void> {
    if (this.asking) return;
    while (this.waiters.length && this.unanswered.size < MOST_UNANSWERED) {
      const { signal } = (this.asking = new AbortController());
      try {
        const permit = await this.limiter.acquire(signal);
        const waiter = this.waiters.shift();
        if (waiter) waiter.admit(this.track(permit));
        else permit.done();
      } catch (error) {
        if (!signal.aborted) this.waiters.shift()?.refuse(error);
      }
    }
    this.asking = undefined;
  }

  private track(permit: Permit): Permit {
    this.given.push(this.forgetOld());
    const tracked: Permit = {
      sent: () => permit.sent(),
      done: () => {
        permit.done();
        this.unanswered.delete(tracked);
        void this.serve();
      },
    };
    this.unanswered.add(tracked);
    return tracked;
  }

  private forgetOld(): number {
    const now = performance.now();
    const start = now - (this.rate?.perMs ?? 0) - ARRIVAL_MARGIN_MS;
    while ((this.given[0] ?? Infinity) <= start) this.given.shift();
    return now;
  }
}
