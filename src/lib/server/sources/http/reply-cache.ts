import { createHash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { createCache, type CacheOptions } from './cache';

/** A second level behind a process's own cache, which several processes share. Where it fails, the service is asked. */
export interface SharedCache {
  get(key: string): Promise<Uint8Array | undefined>;
  set(key: string, bytes: Uint8Array, ttlMs: number): Promise<void>;
}

/** `shared` keeps a reply out of this process's memory, for a caller that holds its parts itself. */
export type Keeping = boolean | 'shared';

export interface ReplyCache {
  has(key: string): boolean;
  getOwn(key: string): unknown;
  getShared(key: string, keeping: Keeping): Promise<unknown>;
  set(key: string, value: unknown, keeping: Keeping): void;
}

const SHARED_PATIENCE_MS = 1000;

/** A hash, because PubMed's addresses hold the API key. */
export const replyKey = (url: URL, body = ''): string => createHash('sha256').update(`${url} ${body}`).digest('hex');

export function createReplyCache(options: CacheOptions, shared?: SharedCache): ReplyCache {
  const own = createCache<unknown>(options);
  return {
    has: own.has,
    getOwn: own.get,
    async getShared(key, keeping) {
      if (!shared || !keeping) return undefined;
      let timer: NodeJS.Timeout | undefined;
      const timeUp = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, SHARED_PATIENCE_MS, undefined)));
      try {
        const bytes = await Promise.race([shared.get(key), timeUp]);
        const value: unknown = bytes && deserialize(bytes);
        if (value !== undefined && keeping === true) own.set(key, value);
        return value;
      } catch {
        return undefined;
      } finally {
        clearTimeout(timer);
      }
    },
    set(key, value, keeping) {
      if (keeping === true) own.set(key, value);
      if (keeping) shared?.set(key, serialize(value), options.ttlMs).catch(() => {});
    },
  };
}
