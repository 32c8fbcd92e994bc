import type { Evidence } from '$lib/domain/evidence';
import type { Casebook } from './casebook';
import type { Progress } from './progress';
import { during } from '$lib/server/thread';

/** How long a run reads records before it lets others have the thread. */
const STRETCH_MS = 15;
const BETWEEN_CARDS_MS = 500;

/** Reads a reply in short stretches. The first cards go out at once, and the rest in a few events, each a write. */
export async function takeIn(records: Evidence[], casebook: Casebook, progress: Progress): Promise<void> {
  let publishAt = 0;
  for (const unread = [...records]; unread.length;) {
    await progress.takeTurn();
    const isFirstCard = casebook.flow().kept === 0;
    for (const record of during(STRETCH_MS, unread)) {
      casebook.add(record);
      if (isFirstCard && casebook.flow().kept) break;
    }
    const news = performance.now() >= publishAt || !unread.length ? casebook.news() : undefined;
    if (news && !isFirstCard) publishAt = performance.now() + BETWEEN_CARDS_MS;
    progress.publish(news);
  }
}
