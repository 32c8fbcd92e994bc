import type { HttpClient } from '../http/client';
import { createRateLimiter } from '../http/rate-limiter';
import type { PreprintServer } from '../preprint-server';
import { parseArxiv } from './parse';

const PAGE_SIZE = 500;

const compact = (day: string): string => day.replaceAll('-', '');

/** arXiv's quantitative biology, by the date of first submission. */
export function createArxivServer(http: Pick<HttpClient, 'request'>, baseUrl: string): PreprintServer {
  const service = { label: 'arXiv', baseUrl, limiter: createRateLimiter({ requests: 1, perMs: 3000 }) };
  return {
    name: 'arXiv',
    // Moderators may hold a paper back, and it then appears under the day on which it was submitted.
    lateDays: 21,
    maxDays: Infinity,
    maxRows: 4 * PAGE_SIZE,
    async *pages({ from, to }, signal) {
      const query = {
        search_query: `cat:q-bio.* AND submittedDate:[${compact(from)}0000 TO ${compact(to)}2359]`,
        sortBy: 'submittedDate',
        sortOrder: 'ascending',
        max_results: String(PAGE_SIZE),
      };
      for (let start = 0; ;) {
        const page = await http.request({
          service,
          path: '/query',
          query: { ...query, start: String(start) },
          parse: parseArxiv,
          cache: false,
          signal,
        });
        yield page;
        start += page.rows;
      }
    },
  };
}
