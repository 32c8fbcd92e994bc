import type { Evidence, SourceName } from '$lib/domain/evidence';
import type { SentQuery } from '$lib/domain/run';
import { newCaller, type Caller } from '$lib/server/sources/http/service';
import { isBusy } from '$lib/server/sources/http/source-error';
import type { SearchQuery, Source } from '$lib/server/sources/source';

export interface SourceOutcome {
  name: SourceName;
  /** The distinct records that it handed over, which a source that then failed may also have done. */
  count: number;
  error?: string;
  /** The error is this server's load, and no fault of the source. */
  busy?: true;
  /** How many queries were not sent, for load. */
  skipped?: number;
  queries: SentQuery[];
}

export interface GatherOptions {
  signal: AbortSignal;
  /** For a source that keeps no deadline of its own. */
  timeoutMs: number;
  /** Gives all of a run's rounds one place in the queues. */
  caller?: Caller;
  onRecords(source: SourceName, records: Evidence[]): void;
  onSettled?(outcome: SourceOutcome): void;
}

/** Asks all sources at once. A source's failure is an outcome; the search as a whole rejects when `signal` aborts. */
export async function gather(
  sources: Source[],
  queries: SearchQuery[],
  options: GatherOptions,
): Promise<SourceOutcome[]> {
  options.signal.throwIfAborted();
  const { caller = newCaller() } = options;
  const asked = sources.flatMap((source) => {
    const own = queries.filter((query) => query.sources?.includes(source.name) ?? true);
    return own.length > 0 ? [ask(source, own, { ...options, caller })] : [];
  });
  return Promise.all(asked);
}

async function ask(source: Source, queries: SearchQuery[], options: GatherOptions): Promise<SourceOutcome> {
  options.signal.throwIfAborted();
  const work = new AbortController();
  const { signal } = work;
  // Raced against the search, because a source may ignore its signal.
  const cutOff = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  const stop = () => work.abort(options.signal.reason);
  const giveUp = () => work.abort(new Error(`No answer within ${options.timeoutMs / 1000} s.`));
  const timer = source.queue ? undefined : setTimeout(giveUp, options.timeoutMs);
  options.signal.addEventListener('abort', stop);

  const ids = new Set<string>();
  const sent: SentQuery[] = [];
  let skipped = 0;
  const search = async () =>
    source.search(queries, {
      signal,
      caller: options.caller,
      onSkipped: () => void (skipped += 1),
      onRecords(records) {
        if (signal.aborted || records.length === 0) return;
        for (const record of records) ids.add(record.id);
        options.onRecords(source.name, records);
      },
      onQuery(query) {
        if (!signal.aborted) sent.push(query);
      },
    });

  let failure: Pick<SourceOutcome, 'error' | 'busy'> | undefined;
  try {
    await Promise.race([cutOff, search()]);
  } catch (error) {
    failure = {
      error: (error instanceof Error && error.message) || 'The search failed.',
      ...(isBusy(error) && { busy: true }),
    };
  } finally {
    clearTimeout(timer);
    options.signal.removeEventListener('abort', stop);
    work.abort();
  }

  options.signal.throwIfAborted();
  const outcome = { name: source.name, count: ids.size, queries: sent, ...(skipped && { skipped }), ...failure };
  options.onSettled?.(outcome);
  return outcome;
}
