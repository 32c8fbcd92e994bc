import type { Settings } from '$lib/server/settings';
import { createLiveSources, type LiveSourceOptions, type LiveSources } from '../live-sources';
import { createSharedCache } from './shared-cache';
import { createSharedLimiter } from './shared-limiter';
import { openSharedDb } from './tables';

/** The live sources. With DATABASE_URL, their rate limits and replies are shared with every process that has it. */
export async function openLiveSources(settings: Settings, options?: LiveSourceOptions): Promise<LiveSources> {
  if (!settings.DATABASE_URL) return createLiveSources(settings, options);
  const db = await openSharedDb(settings.DATABASE_URL);
  const sharedCache = createSharedCache(db);
  const live = createLiveSources(settings, {
    ...options,
    createLimiter: (service, rate) => createSharedLimiter(db, service, rate),
    sharedCache,
  });
  return {
    ...live,
    async close() {
      await live.close();
      // A command ends as soon as it has its reply, which is then still on its way to the cache.
      await sharedCache.written();
      await db.destroy();
    },
  };
}
