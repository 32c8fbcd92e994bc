import type { DateRange } from '$lib/server/sources/preprint-server';
import { addDays, earlier, join, subtract } from './ranges';

const DEFAULT_DAYS = 90;
const NO_END = '9999-12-30';

/** What one server's harvests have been asked for, and the days that have been read to their end. */
export interface Checkpoint {
  wanted: DateRange[];
  covered: DateRange[];
}

export interface HarvestRange {
  from?: string;
  to?: string;
  /** Read the range again, to learn which preprints have since been published. */
  refresh?: boolean;
}

/**
 * The checkpoint to store before any work, and the days to read. With no `to` a harvest brings the index up to date,
 * so it also finishes whatever an earlier one left, and closes the gap since the last.
 */
export function plan(
  { wanted, covered }: Checkpoint,
  { from, to, refresh }: HarvestRange,
  today: string,
): { checkpoint: Checkpoint; toRead: DateRange[] } {
  const end = earlier(to ?? today, today);
  const asked = { from: from ?? addDays(end, -DEFAULT_DAYS), to: to ? end : NO_END };
  const checkpoint = { wanted: join([...wanted, asked]), covered: refresh ? subtract(covered, [asked]) : covered };
  const future = { from: addDays(today, 1), to: NO_END };
  return { checkpoint, toRead: subtract(to ? [asked] : checkpoint.wanted, [future, ...checkpoint.covered]) };
}

/** Days after `settled` may still gain preprints, so they are left to be read again. */
export function cover({ wanted, covered }: Checkpoint, { from, to }: DateRange, settled: string): Checkpoint {
  return { wanted, covered: join([...covered, { from, to: earlier(to, settled) }]) };
}
