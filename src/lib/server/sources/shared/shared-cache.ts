import { sql } from 'kysely';
import type { SharedCache } from '../http/reply-cache';
import { fromNow, type SharedDb } from './tables';

const MAX_BYTES = 256 * 2 ** 20;
/** A process trims the cache at its first reply, and whenever it has added this share of the bound. */
const TRIM_SHARE = 1 / 20;

/** Replies for all processes, under the hashes that the HTTP client gives. The oldest go first. */
export function createSharedCache(db: SharedDb, maxBytes = MAX_BYTES): SharedCache {
  let untrimmed = Infinity;

  const trim = sql`
    delete from source_replies where key in (
      select key from source_replies where expires_at <= now() or key in (
        select key from (
          select key, sum(length(bytes)) over (order by expires_at desc, key) as total from source_replies
        ) newest_first where total > ${maxBytes}
      ) for update skip locked
    )`;

  return {
    async get(key) {
      const held = sql<{ bytes: Buffer }>`select bytes from source_replies where key = ${key} and expires_at > now()`;
      return (await held.execute(db)).rows[0]?.bytes;
    },
    async set(key, bytes, ttlMs) {
      await sql`
        insert into source_replies values (${key}, ${bytes}, ${fromNow(ttlMs)})
        on conflict (key) do update set bytes = excluded.bytes, expires_at = excluded.expires_at`.execute(db);
      if ((untrimmed += bytes.length) < maxBytes * TRIM_SHARE) return;
      untrimmed = 0;
      await trim.execute(db);
    },
  };
}
