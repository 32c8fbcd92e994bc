import type { Rate, RateLimiter } from './rate-limiter';

/** How fast a service may be asked. */
export interface Pace {
  limiter?: RateLimiter;
  /** What the limiter keeps to, from which waits are foreseen. */
  rate?: Rate;
  /** A request that would wait longer for its turn is not made, and fails as `busy`. */
  patienceMs?: number;
}

export interface Service extends Pace {
  /** Its name as a reader knows it. */
  label: string;
  baseUrl: string;
  /** In place of the client's, where that is longer. */
  timeoutMs?: number;
}

/** A run, or whatever else makes requests together. Of two callers, the earlier is served first. */
export interface Caller {
  readonly since: number;
}

export const newCaller = (): Caller => ({ since: performance.now() });
