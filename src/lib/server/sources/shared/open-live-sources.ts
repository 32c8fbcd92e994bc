import type { Settings } from '$lib/server/settings';
import { createLiveSources, type LiveSourceOptions, type LiveSources } from '../live-sources';
import { PendingWrites } from './pending-writes';
import { createSharedCache } from './shared-cache';
import { createSharedLimiter } from './shared-limiter';
import { openSharedDb } from './tables';

/** The live sources. With DATABASE_URL, their rate limits and replies are shared with every process that has it. */
export async function openLiveSources(settings: Settings, options?: LiveSourceOptions): Promise<LiveSources> {
  if (!settings.DATABASE_URL) return createLiveSources(settings, options);
  const db = await openSharedDb(settings.DATABASE_URL);
  const cache = createSharedCache(db);
  const pending = new PendingWrites();
  const live = createLiveSources(settings, {
    ...options,
    createLimiter: (service, rate) => createSharedLimiter(db, service, rate, pending),
    sharedCache: { ...cache, set: (...reply) => pending.add(cache.set(...reply)) },
  });
  return {
    ...live,
    async close() {
      await live.close();
      await pending.settled();
      await db.destroy();
    },
  };
}
