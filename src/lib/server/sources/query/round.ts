import type { Evidence, SourceName } from '$lib/domain/evidence';
import { isBusy } from '../http/source-error';
import type { SearchContext } from '../source';

/** What a service answered to one query. */
export interface Page {
  records: Evidence[];
  hits?: number;
}

export interface PlannedQuery {
  /** The query as the report's method shows it. */
  query: string;
  ask(): Promise<Page>;
}

/** Lets every task finish, then fails as the first that failed. */
export async function finishAll(tasks: Promise<unknown>[]): Promise<void> {
  for (const result of await Promise.allSettled(tasks)) if (result.status === 'rejected') throw result.reason;
}

/** Asks all at once, and hands over each reply as it arrives. */
export function askAll(source: SourceName, planned: PlannedQuery[], context: SearchContext): Promise<void> {
  context.signal.throwIfAborted();
  return finishAll(
    planned.map(async ({ query, ask }) => {
      const { records, hits } = await ask().catch((error: unknown) => {
        if (isBusy(error)) context.onSkipped?.();
        else if (!context.signal.aborted) context.onQuery({ source, query });
        throw error;
      });
      context.signal.throwIfAborted();
      context.onQuery({ source, query, hits });
      if (records.length) context.onRecords(records);
    }),
  );
}

export const pageSize = (limit: number, most: number): number => Math.max(1, Math.min(Math.floor(limit), most));
