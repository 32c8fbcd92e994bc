/** Leave to make one request. */
export interface Permit {
  /** The request is going onto an open connection. */
  sent(): void;
  /** It was answered or has failed. One that was never sent uses up nothing. */
  done(): void;
}

export interface RateLimiter {
  /** Waits for a turn. */
  acquire(signal: AbortSignal): Promise<Permit>;
}

export interface Rate {
  requests: number;
  perMs: number;
  /** The service refuses a request too many, so a slow reply is taken to mean that its request arrived late. */
  strict?: boolean;
}

/** How long after it is sent a request may take to be counted. */
export const ARRIVAL_MARGIN_MS = 120;
/** The first replies may all have been held up, so none is trusted to show that a service takes longer than this. */
const USUAL_REPLY_MS = 300;

interface Waiter {
  admit(): void;
}

/**
 * A sliding window. A service counts requests as they arrive, so a place comes free one window after the latest
 * moment at which its request can have arrived: its reply, or a margin after it was sent. Counting from the permit
 * would be too early by the time that a connection takes to open.
 */
export function createRateLimiter({ requests, perMs, strict }: Rate): RateLimiter {
  const places = new Set<{ freeAt: number }>();
  const queue: Waiter[] = [];
  let timer: NodeJS.Timeout | undefined;
  let fastestMs = Infinity;

  function advance(): void {
    clearTimeout(timer);
    const now = performance.now();
    for (const place of places) if (place.freeAt <= now) places.delete(place);
    while (places.size < requests && queue.length) queue.shift()?.admit();
    if (!queue.length) return;
    const next = Math.min(...[...places].map((place) => place.freeAt));
    if (next < Infinity) timer = setTimeout(advance, Math.ceil(next - now));
  }

  function takePlace(): Permit {
    const place = { freeAt: Infinity };
    places.add(place);
    let sentAt: number | undefined;
    return {
      sent() {
        sentAt = performance.now();
        // A stalled service counts all that waited for it at once, so a strict one keeps the place until it answers.
        if (!strict) place.freeAt = sentAt + ARRIVAL_MARGIN_MS + perMs;
        advance();
      },
      done() {
        place.freeAt = sentAt === undefined ? 0 : Math.min(place.freeAt, sentAt + latestArrival(sentAt) + perMs);
        advance();
      },
    };
  }

  /** Whatever a reply took beyond the fastest ever seen may have been spent on the way there. */
  function latestArrival(sentAt: number): number {
    const tookMs = performance.now() - sentAt;
    fastestMs = Math.min(fastestMs, tookMs, USUAL_REPLY_MS);
    return Math.min(tookMs, tookMs - fastestMs + ARRIVAL_MARGIN_MS);
  }

  return {
    acquire: (signal) =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        const waiter: Waiter = {
          admit() {
            signal.removeEventListener('abort', leave);
            resolve(takePlace());
          },
        };
        function leave(): void {
          queue.splice(queue.indexOf(waiter), 1);
          reject(signal.reason);
          advance();
        }
        signal.addEventListener('abort', leave, { once: true });
        queue.push(waiter);
        advance();
      }),
  };
}
