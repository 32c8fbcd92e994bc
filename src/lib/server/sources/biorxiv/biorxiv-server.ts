import type { HttpClient } from '../http/client';
import type { PreprintServer } from '../preprint-server';
import { parseBiorxiv } from './parse';

/** A page is small and can take 8 s, so a few are asked for at once. */
const PAGES_AT_ONCE = 3;

export function createBiorxivServer(
  http: Pick<HttpClient, 'request'>,
  baseUrl: string,
  name: 'bioRxiv' | 'medRxiv',
): PreprintServer {
  const service = { label: name, baseUrl };
  return {
    name,
    lateDays: 4,
    maxDays: 366,
    maxRows: 1200,
    async *pages({ from, to }, signal) {
      const pageAt = (cursor: number) =>
        http.request({
          service,
          path: `/details/${name.toLowerCase()}/${from}/${to}/${cursor}`,
          parse: (json) => parseBiorxiv(json, name),
          cache: false,
          signal,
        });
      let last = await pageAt(0);
      yield last;
      for (let cursor = last.rows; ;) {
        // The size of a page has changed before, so a page counts only if it starts where the last one ended.
        const ahead = Array.from({ length: PAGES_AT_ONCE }, (_, n) => cursor + n * last.rows);
        const cursors = ahead.filter((each, n) => n === 0 || each < last.total);
        for (const [n, page] of (await Promise.all(cursors.map(pageAt))).entries()) {
          if (cursors[n] !== cursor) break;
          yield (last = page);
          cursor += page.rows;
        }
      }
    },
  };
}
