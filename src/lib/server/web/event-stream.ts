import { AppError } from '$lib/domain/errors';
import type { App } from '$lib/server/app';
import { takeTurn } from '$lib/server/thread';
import { frame, HEARTBEAT, sseResponse } from './sse';

/** A run's events as SSE, from where the client left off. */
export async function streamEvents({ runs, log }: App, runId: string, request: Request): Promise<Response> {
  const after = resumePoint(request);
  // Hundreds may open at once, and each begins by catching up.
  await takeTurn();
  const { status, lastEvent } = await runs.state(runId);
  // An EventSource reconnects for ever unless it is answered 204.
  if (status !== 'running' && after >= lastEvent) return new Response(null, { status: 204 });

  return sseResponse(async function* (signal) {
    // Headers leave with the first bytes of the body.
    if (after >= lastEvent) yield HEARTBEAT;
    for await (const { number, event } of runs.follow(runId, after, signal)) yield frame(event, number);
  }, log);
}

/** The header wins, since a reconnecting EventSource adds it to the address that it first had. */
function resumePoint(request: Request): number {
  const given = request.headers.get('last-event-id') || new URL(request.url).searchParams.get('after') || '0';
  if (/^\d{1,9}$/.test(given)) return Number(given);
  throw new AppError('bad_request', 'Last-Event-ID and "after" must be the number of an event.');
}
