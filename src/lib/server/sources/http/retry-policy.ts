import type { Reply } from './exchange';
import { SourceError, type FailureKind } from './source-error';

/** A service that asks for a longer pause is reported as failed, since a reader is waiting. */
export const MAX_PAUSE_MS = 5000;
const MAX_ATTEMPTS = 3;
/** A service that has been failing for this long is not asked a third time. */
const PATIENCE_MS = 700;
const BACKOFF_MS = 150;
const LIMITED_BACKOFF_MS = 500;

function kindOf(status: number): FailureKind {
  if (status === 429) return 'limited';
  if (status >= 500 || status === 408) return 'unavailable';
  if ([401, 403, 407, 451].includes(status)) return 'refused';
  return [400, 413, 414, 422].includes(status) ? 'bad_query' : 'bad_reply';
}

/** `Retry-After` is a number of seconds or a date. */
function readRetryAfter(header: string | string[] | undefined): number | undefined {
  if (typeof header !== 'string' || !header.trim()) return undefined;
  const ms = Number.isNaN(Number(header)) ? Date.parse(header) - Date.now() : Number(header) * 1000;
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}

export function statusError(service: string, { status, headers }: Reply): SourceError {
  return new SourceError(service, kindOf(status), {
    httpStatus: status,
    retryAfterMs: readRetryAfter(headers['retry-after']),
  });
}

/** How long to wait before another attempt; undefined to give up. */
export function retryDelay({ kind, details }: SourceError, attempts: number, failingForMs: number): number | undefined {
  const asked = details.retryAfterMs ?? 0;
  if (attempts >= MAX_ATTEMPTS || asked > MAX_PAUSE_MS) return undefined;
  const backoff = (base: number): number => Math.max(asked, base * 2 ** (attempts - 1) * (1 + Math.random() / 4));
  if (kind === 'limited') return backoff(LIMITED_BACKOFF_MS);
  if (kind === 'bad_reply') return attempts === 1 ? backoff(BACKOFF_MS) : undefined;
  const passing = kind === 'unavailable' || details.dropped;
  return passing && failingForMs < PATIENCE_MS ? backoff(BACKOFF_MS) : undefined;
}
