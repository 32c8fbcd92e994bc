import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

/** What is read afresh at each scrape. */
export interface Levels {
  running: number;
  waiting: number;
  openStreams: number;
}

const ENDINGS = ['complete', 'stopped', 'failed', 'dropped'] as const;
/** `dropped`: this process let go of a run without ending it, as when it hands a job back. */
export type RunOutcome = (typeof ENDINGS)[number];

/** One process's figures. No label holds anything that a visitor wrote. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly runs = new Counter({
    ...this.named('runs_total', 'Runs that ended in this process.'),
    labelNames: ['status'],
  });
  private readonly durations = new Histogram({
    ...this.named('run_duration_seconds', 'How long this process had a run in hand.'),
    labelNames: ['status'],
    buckets: [0.5, 1, 2, 4, 8, 15, 30, 60, 120, 300],
  });
  private readonly requests = new Counter({
    ...this.named('source_requests_total', 'Requests to the sources, counting each retry.'),
    labelNames: ['source', 'outcome'],
  });
  private readonly running = new Gauge(this.named('runs_in_progress', 'Runs that this process is working on.'));
  private readonly waiting = new Gauge(this.named('queue_length', 'Runs that wait for their turn.'));
  private readonly streams = new Gauge(this.named('open_streams', 'Event streams that clients hold open.'));
  private watchesProcess = false;

  constructor() {
    for (const status of ENDINGS) this.runs.inc({ status }, 0);
  }

  countRun(status: RunOutcome, seconds?: number): void {
    this.runs.inc({ status });
    if (seconds !== undefined) this.durations.observe({ status }, seconds);
  }

  readonly countRequest = (source: string, outcome: string): void => this.requests.inc({ source, outcome });

  async scrape({ running, waiting, openStreams }: Levels): Promise<Response> {
    // Watching the event loop wakes it a hundred times a second, so a process that nobody scrapes is spared.
    if (!this.watchesProcess) collectDefaultMetrics({ register: this.registry });
    this.watchesProcess = true;
    this.running.set(running);
    this.waiting.set(waiting);
    this.streams.set(openStreams);
    const headers = { 'content-type': this.registry.contentType, 'cache-control': 'no-store' };
    return new Response(await this.registry.metrics(), { headers });
  }

  private named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `deepcritical_${name}`, help, registers: [this.registry] };
  }
}
