import { setTimeout as sleep } from 'node:timers/promises';
import type { HttpClient, HttpRequest } from '$lib/server/sources/http/client';
import { SourceError, type FailureKind } from '$lib/server/sources/http/source-error';

const PAUSES_MS = [1000, 4000, 10_000];
const MAX_PAUSE_MS = 120_000;
const LASTING: FailureKind[] = ['refused', 'bad_query', 'too_large'];

/**
 * The client gives up soon, because a reader is usually waiting. A long harvest should outlast a bad moment, but a
 * server that has never answered is reported at once, unless it says when to come back.
 */
export function patient(http: HttpClient, pausesMs = PAUSES_MS): Pick<HttpClient, 'request'> {
  let hasAnswered = false;
  return {
    async request<Value>(request: HttpRequest<Value>): Promise<Value> {
      for (let attempt = 0; ; attempt++) {
        try {
          const value = await http.request(request);
          hasAnswered = true;
          return value;
        } catch (error) {
          if (!(error instanceof SourceError) || LASTING.includes(error.kind)) throw error;
          const pauseMs = pausesMs[attempt];
          const askedMs = error.details.retryAfterMs ?? 0;
          if (pauseMs === undefined || askedMs > MAX_PAUSE_MS || !(hasAnswered || askedMs)) throw error;
          await sleep(Math.max(askedMs, pauseMs), undefined, { signal: request.signal });
        }
      }
    },
  };
}
