import type { Address, HttpClient } from '../http/client';
import type { Service } from '../http/service';
import type { SearchQuery, SourceQueue } from '../source';

/** What can be done without leaves half of a rate limit's window to what can't, which may be about to arrive. */
const RESERVE = 0.5;

/** The longest that an optional query waits: about what five runs that start together make one another wait. */
export const OPTIONAL_WAIT_MS = 2500;

/** `addressOf` gives the request that a query begins with, or nothing where the source skips the query. */
export function queueOf(
  http: HttpClient,
  service: Service,
  addressOf: (query: SearchQuery) => Address | undefined,
): SourceQueue {
  return {
    waitMs: () => http.waitMs(service, RESERVE),
    isResting: () => http.isResting(service),
    isFree(query) {
      const address = addressOf(query);
      return !address || (!query.fresh && http.holds(address));
    },
  };
}
