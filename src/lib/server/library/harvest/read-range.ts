import { AppError } from '$lib/domain/errors';
import type { DateRange, PreprintPage, PreprintServer } from '$lib/server/sources/preprint-server';
import { addDays, lengthOf } from './ranges';

export interface RangeListener {
  onPage(page: PreprintPage, window: DateRange): Promise<void>;
  /** Every row of the window has been handed over. */
  onWindow(window: DateRange): Promise<void>;
}

/** Gives the rows that the window holds, and whether they were read: too many are left for smaller windows. */
async function readWindow(
  server: PreprintServer,
  window: DateRange,
  { onPage }: RangeListener,
  signal: AbortSignal,
): Promise<{ total: number; read: boolean }> {
  let [rows, total] = [0, 0];
  for await (const page of server.pages(window, signal)) {
    if (rows === 0 && page.total > server.maxRows && lengthOf(window) > 1) return { total: page.total, read: false };
    if (page.rows === 0 && rows > 0) break;
    await onPage(page, window);
    [rows, total] = [rows + page.rows, page.total];
    if (rows >= total) return { total, read: true };
    if (page.rows === 0) break;
  }
  const problem = `${server.name} sent ${rows} of the ${total} rows that it has from ${window.from} to ${window.to}.`;
  throw new AppError('harvest_short', problem, 502);
}

/**
 * Reads a range in windows, oldest first, each sized by how full the last one was. An interruption costs one window,
 * and no offset is kept, since rows may shift between one run and the next.
 */
export async function readRange(
  server: PreprintServer,
  range: DateRange,
  listener: RangeListener,
  signal: AbortSignal,
): Promise<void> {
  let days = server.maxDays;
  for (let from = range.from; from <= range.to;) {
    days = Math.min(days, server.maxDays, lengthOf({ from, to: range.to }));
    const window = { from, to: addDays(from, days - 1) };
    const { total, read } = await readWindow(server, window, listener, signal);
    if (read) {
      await listener.onWindow(window);
      from = addDays(window.to, 1);
    }
    days = Math.max(1, Math.floor(days * Math.min(4, server.maxRows / 2 / total)));
  }
}
