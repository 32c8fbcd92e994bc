import type { RunEvent } from '$lib/domain/events';
import type { Log } from '$lib/server/log';
import type { RunWatcher } from '$lib/server/runs/runner';
import type { Metrics, RunOutcome } from './metrics';

/** Logs and counts each run's start and end. It never reads the question, or a message that may quote it. */
export class RunJournal implements RunWatcher {
  private readonly open = new Map<string, { since: number; failedSources: Set<string> }>();

  constructor(
    private readonly log: Log,
    private readonly metrics: Metrics,
  ) {}

  held(run: string): void {
    this.open.set(run, { since: performance.now(), failedSources: new Set() });
    this.log.info({ run }, 'Run started');
  }

  stored(run: string, event: RunEvent): void {
    if (event.type === 'source' && event.source.status === 'failed') {
      this.open.get(run)?.failedSources.add(event.source.name);
    } else if (event.type === 'failed') this.end(run, 'failed', event.error.code);
    else if (event.type === 'complete' || event.type === 'stopped') this.end(run, event.type);
  }

  released(run: string): void {
    if (this.open.has(run)) this.end(run, 'dropped');
  }

  /** A run that a dead process left behind has no duration. */
  private end(run: string, status: RunOutcome, code?: string): void {
    const seen = this.open.get(run);
    this.open.delete(run);
    const seconds = seen && Math.round(performance.now() - seen.since) / 1000;
    this.log.info({ run, status, code, seconds, failedSources: seen && [...seen.failedSources].sort() }, 'Run ended');
    this.metrics.countRun(status, seconds);
  }
}
