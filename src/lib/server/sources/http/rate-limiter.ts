/** Leave to make one request. */
export interface Permit {
  /** The request is going onto an open connection. */
  sent(): void;
  /** It was answered or has failed. One that was never sent uses up nothing. */
  done(): void;
}

export interface RateLimiter {
  /** Waits for a turn. Urgent callers, who finish work already begun, go before the others. */
  acquire(signal: AbortSignal, urgent?: boolean): Promise<Permit>;
}

export interface Rate {
  requests: number;
  perMs: number;
}

/** How long after it is sent a request may take to be counted. */
const ARRIVAL_MARGIN_MS = 120;

interface Waiter {
  urgent: boolean;
  admit(): void;
}

/**
 * A sliding window. A service counts requests as they arrive, so a place comes free one window after the latest
 * moment at which its request can have arrived: its reply, or a margin after it was sent. Counting from the permit
 * would be too early by the time that a connection takes to open.
 */
export function createRateLimiter({ requests, perMs }: Rate): RateLimiter {
  const places = new Set<{ freeAt: number }>();
  const queue: Waiter[] = [];
  let timer: NodeJS.Timeout | undefined;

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
    return {
      sent() {
        place.freeAt = performance.now() + ARRIVAL_MARGIN_MS + perMs;
        advance();
      },
      done() {
        place.freeAt = place.freeAt === Infinity ? 0 : Math.min(place.freeAt, performance.now() + perMs);
        advance();
      },
    };
  }

  return {
    acquire: (signal, urgent = false) =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        const waiter: Waiter = {
          urgent,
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
        queue.splice(urgent ? queue.findLastIndex((other) => other.urgent) + 1 : queue.length, 0, waiter);
        advance();
      }),
  };
}
