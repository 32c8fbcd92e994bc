import type { RunEvent } from '$lib/domain/events';
import type { Evidence } from '$lib/domain/evidence';
import { gather } from '$lib/server/search/gather';
import { newCaller } from '$lib/server/sources/http/service';
import type { SearchQuery, Source } from '$lib/server/sources/source';
import { fitToLoad, lacksPapers } from './load';
import { rerouteQueries, withLocalSources } from './routing';
import { SourceLedger } from './source-ledger';

interface Setting {
  sources: Source[];
  signal: AbortSignal;
  timeoutMs: number;
  /** Takes in one reply's records. It is not called again until it has finished. */
  read(records: Evidence[]): Promise<void>;
  emit(event: RunEvent): void;
}

/** One run's dealings with its sources: who is asked what, given their queues and failures. */
export class Fieldwork {
  readonly ledger = new SourceLedger();
  private readonly caller = newCaller();

  constructor(private readonly setting: Setting) {}

  /** Whether there is room for a follow-up round. Where there is not, its queries are noted as given up. */
  affords(queries: SearchQuery[]): boolean {
    const fitted = fitToLoad(queries, this.available());
    if (!lacksPapers(fitted)) return true;
    for (const event of this.ledger.skip(fitted.skipped)) this.setting.emit(event);
    return false;
  }

  async search(wanted: SearchQuery[]): Promise<void> {
    const sent = await this.ask(wanted, withLocalSources);
    const names = this.available().map(({ name }) => name);
    await this.ask(rerouteQueries(sent, names));
  }

  /** A source that has failed is not asked again in the same run: it would cost each round its time-out. */
  private available(): Source[] {
    const failed = this.ledger.failed();
    return this.setting.sources.filter(({ name }) => !failed.includes(name));
  }

  /** Gives the queries as they were shared out. */
  private async ask(wanted: SearchQuery[], widen = (query: SearchQuery) => query): Promise<SearchQuery[]> {
    const { signal, timeoutMs, read, emit } = this.setting;
    const { ledger, caller } = this;
    const { queries, skipped, diverted } = fitToLoad(wanted, this.available());
    if (diverted) ledger.standIn('europepmc', 'pubmed');

    let reading = Promise.resolve();
    const inOrder = (task: () => Promise<void> | void): void => {
      reading = reading.then(task);
      // A failure is met below, once the sources have settled.
      reading.catch(() => {});
    };
    await gather(this.available(), queries.map(widen), {
      signal,
      timeoutMs,
      caller,
      onRecords(name, records) {
        ledger.count(name, records);
        inOrder(() => read(records));
      },
      onSettled: (outcome) => inOrder(() => emit(ledger.settle(outcome))),
    });
    await reading;
    for (const event of ledger.skip(skipped)) emit(event);
    return queries;
  }
}
