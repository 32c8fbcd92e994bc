import type { Log } from '$lib/server/log';

/** Well inside the minute after which proxies cut a silent request. */
const HEARTBEAT_MS = 10_000;
export const HEARTBEAT = ': heartbeat\n\n';

const HEADERS = {
  'content-type': 'text/event-stream',
  'cache-control': 'no-cache, no-transform',
  'x-accel-buffering': 'no',
};

/** The followers of one run share its events, so each is serialised once. */
const serialised = new WeakMap<object, string>();

export function frame(data: object, id?: number): string {
  const json = serialised.get(data) ?? JSON.stringify(data);
  serialised.set(data, json);
  return `${id === undefined ? '' : `id: ${id}\n`}data: ${json}\n\n`;
}

/**
 * Streams frames as fast as the client reads them, so a slow reader holds no backlog in memory. The signal aborts when
 * the client leaves.
 */
export function sseResponse(
  frames: (signal: AbortSignal) => AsyncGenerator<string>,
  log: Log,
  headers: Record<string, string> = {},
): Response {
  const left = new AbortController();
  const source = frames(left.signal);
  const encoder = new TextEncoder();
  let heartbeat: NodeJS.Timeout | undefined;

  const body = new ReadableStream<Uint8Array>({
    async pull(stream) {
      heartbeat = setInterval(() => stream.enqueue(encoder.encode(HEARTBEAT)), HEARTBEAT_MS);
      try {
        const next = await source.next();
        if (left.signal.aborted) return;
        if (next.done) stream.close();
        else stream.enqueue(encoder.encode(next.value));
      } catch (error) {
        log.error({ err: error }, 'Stream failed');
        stream.error(error);
      } finally {
        clearInterval(heartbeat);
      }
    },
    async cancel() {
      clearInterval(heartbeat);
      left.abort();
      await source.return(undefined);
    },
  });
  return new Response(body, { headers: { ...HEADERS, ...headers } });
}
