import { setImmediate as breathe } from 'node:timers/promises';
import type { LibraryEntry, LibrarySort } from '$lib/domain/library';
import type { Probe } from '../query/authors';
import type { Match } from '../query/match';
import { readEntries } from '../store/entries';
import { numberAt } from '../store/places';
import type { Storage } from '../store/storage';

/** Relevance is worked out for this many matches, the newest; no page goes further. */
export const MOST_RANKED = 10_000;
/** Newest first, counting stops this far past the page. */
const COUNTED_AHEAD = 1000;
const BREATH_MS = 10;

export interface FindOptions {
  sort: LibrarySort;
  limit: number;
  offset?: number;
  /** How many of the newest matches to rank. */
  ranked?: number;
}

export interface Found {
  entries: LibraryEntry[];
  total: number;
  /** Counting stopped at `total`, and there are more. */
  more: boolean;
}

export async function find({ db, fullText }: Storage, match: Match, options: FindOptions): Promise<Found> {
  const { sort, limit, offset = 0, ranked = MOST_RANKED } = options;
  const counted = (Math.floor(offset / COUNTED_AHEAD) + 1) * COUNTED_AHEAD;
  const most = sort === 'relevance' ? ranked : Math.min(MOST_RANKED, Math.max(counted, offset + limit));
  const places = await fullText[sort === 'relevance' ? 'best' : 'newest'](db, match, most + 1);
  const entries = await readEntries(db, places.slice(offset, Math.min(most, offset + limit)).map(numberAt));
  return { entries: [...entries.values()], total: Math.min(most, places.length), more: places.length > most };
}

/** For one query's reading, which may ask the same thing often and ask a great deal. */
export function createProbe({ db, fullText }: Storage): Probe {
  const answers = new Map<string, boolean>();
  let breathed = performance.now();
  return async (match) => {
    if (performance.now() - breathed > BREATH_MS) {
      await breathe();
      breathed = performance.now();
    }
    const asked = JSON.stringify(match);
    const answer = answers.get(asked) ?? (await fullText.newest(db, match, 1)).length > 0;
    answers.set(asked, answer);
    return answer;
  };
}
