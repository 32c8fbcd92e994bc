import type { Evidence } from '$lib/domain/evidence';
import type { Pair } from '$lib/domain/topic';
import { during, takeSpareTurn } from '$lib/server/thread';

/** Short, since a reply that comes meanwhile has to wait. */
const STRETCH_MS = 5;

/** Spends a run's wait for its sources on reading that a later step would otherwise have to do. */
export class ReadAhead {
  private readonly offered = new WeakSet<Evidence>();
  private readonly unread: [Evidence, Pair][] = [];

  constructor(
    private readonly read: (record: Evidence, pair: Pair) => void,
    private readonly signal: AbortSignal,
  ) {}

  /** Each record is read once, when no run needs the thread, or not at all if this one ends first. */
  offer(records: Evidence[], pair: Pair): void {
    const isAtWork = this.unread.length > 0;
    for (const record of records.filter((each) => !this.offered.has(each))) {
      this.offered.add(record);
      this.unread.push([record, pair]);
    }
    // The step that needs the reading will meet the same failure.
    if (!isAtWork) this.work().catch(() => {});
  }

  private async work(): Promise<void> {
    while (this.unread.length) {
      await takeSpareTurn(this.signal);
      if (this.signal.aborted) return;
      for (const [record, pair] of during(STRETCH_MS, this.unread)) this.read(record, pair);
    }
  }
}
