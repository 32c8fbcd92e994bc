import type { EventOf } from '$lib/domain/events';
import type { Evidence, SourceName } from '$lib/domain/evidence';
import { SOURCE_LABELS } from '$lib/domain/labels';
import type { SentQuery, SourceStatus } from '$lib/domain/run';
import type { SourceOutcome } from '$lib/server/search/gather';
import { SourceError } from '$lib/server/sources/http/source-error';
import type { Skip } from './load';

/** What each source has given over a whole run. A failure in any round stays on the record. */
export class SourceLedger {
  readonly queries: SentQuery[] = [];
  private readonly ids = new Map<SourceName, Set<string>>();
  private readonly byName = new Map<SourceName, SourceStatus>();
  private readonly standIns = new Map<SourceName, SourceName>();
  private readonly skips = new Set<string>();

  count(name: SourceName, records: Evidence[]): void {
    const ids = this.ids.get(name) ?? new Set();
    for (const { id } of records) ids.add(id);
    this.ids.set(name, ids);
  }

  standIn(name: SourceName, other: SourceName): void {
    this.standIns.set(name, other);
  }

  settle(outcome: SourceOutcome): EventOf<'source'> {
    const { name, queries } = outcome;
    const before = this.byName.get(name);
    const count = this.ids.get(name)?.size ?? (outcome.count || before?.count) ?? 0;
    const { error, busy } = before?.error ? before : outcome;
    const skipped = (before?.skipped ?? 0) + (outcome.skipped ?? 0);
    const standsInFor = this.standIns.get(name);
    const source: SourceStatus = {
      name,
      status: error ? 'failed' : count ? 'found' : 'empty',
      count,
      ...(error && { error }),
      ...(busy && { busy }),
      ...(skipped && { skipped }),
      ...(standsInFor && { standsInFor }),
    };
    this.byName.set(name, source);
    this.queries.push(...queries);
    return { type: 'source', source, queries };
  }

  /** Notes queries that were given up for load, each once. A source that was sent no other must not pass for empty. */
  skip(skips: Skip[]): EventOf<'source'>[] {
    const counts = new Map<SourceName, number>();
    for (const { name, query } of skips) {
      const key = JSON.stringify([name, query]);
      if (!this.skips.has(key)) counts.set(name, (counts.get(name) ?? 0) + 1);
      this.skips.add(key);
    }
    return [...counts].map(([name, skipped]) => {
      const unasked = !this.byName.has(name) && { error: new SourceError(SOURCE_LABELS[name], 'busy').message };
      return this.settle({ name, count: 0, queries: [], skipped, ...(unasked && { ...unasked, busy: true }) });
    });
  }

  statuses(): SourceStatus[] {
    return [...this.byName.values()];
  }

  failed(): SourceName[] {
    return this.statuses().flatMap(({ name, status }) => (status === 'failed' ? [name] : []));
  }
}
