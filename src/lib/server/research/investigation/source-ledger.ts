import type { EventOf } from '$lib/domain/events';
import type { Evidence, SourceName } from '$lib/domain/evidence';
import type { SentQuery, SourceStatus } from '$lib/domain/run';
import type { SourceOutcome } from '$lib/server/search/gather';

/** What each source has given over a whole run. A failure in any round stays on the record. */
export class SourceLedger {
  readonly queries: SentQuery[] = [];
  private readonly ids = new Map<SourceName, Set<string>>();
  private readonly byName = new Map<SourceName, SourceStatus>();

  count(name: SourceName, records: Evidence[]): void {
    const ids = this.ids.get(name) ?? new Set();
    for (const { id } of records) ids.add(id);
    this.ids.set(name, ids);
  }

  settle({ name, count: latestCount, error: latest, queries }: SourceOutcome): EventOf<'source'> {
    const count = this.ids.get(name)?.size ?? latestCount;
    const error = this.byName.get(name)?.error ?? latest;
    const source: SourceStatus = error
      ? { name, status: 'failed', count, error }
      : { name, status: count ? 'found' : 'empty', count };
    this.byName.set(name, source);
    this.queries.push(...queries);
    return { type: 'source', source, queries };
  }

  statuses(): SourceStatus[] {
    return [...this.byName.values()];
  }

  failed(): SourceName[] {
    return this.statuses().flatMap(({ name, status }) => (status === 'failed' ? [name] : []));
  }
}
