import type { LibraryRecord } from '$lib/domain/library';

/** Days as YYYY-MM-DD in UTC, both included. */
export interface DateRange {
  from: string;
  to: string;
}

export interface PreprintPage {
  /** The rows in the whole range. */
  total: number;
  /** The rows on this page, including any that could not be read. */
  rows: number;
  records: LibraryRecord[];
}

export interface PreprintServer {
  /** As readers know it. */
  name: string;
  /** How long after its date a preprint may still turn up. */
  lateDays: number;
  /** The longest range, and the most rows, that it is wise to page through at once. */
  maxDays: number;
  maxRows: number;
  /** Pages through a range until the caller has had `total` rows and stops. */
  pages(range: DateRange, signal: AbortSignal): AsyncIterable<PreprintPage>;
}
