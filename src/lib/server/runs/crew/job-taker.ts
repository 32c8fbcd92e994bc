import type { Research } from '$lib/server/research/request';
import type { ActiveRun } from '../active-run';
import { repeat, type Repeating } from '../repeat';
import type { JobOptions, JobParts } from './job';

/** For when word of a job is lost. */
const LOOK_MS = 1000;

/** Takes jobs while this process has room, and does their runs. */
export class JobTaker {
  readonly looking: Repeating;
  private readonly working = new Set<ActiveRun>();

  constructor(
    private readonly parts: JobParts,
    private readonly isWilling: () => boolean,
  ) {
    const onError = (err: unknown) => parts.log.error({ err }, 'Could not take a job');
    this.looking = repeat(LOOK_MS, () => this.look(), onError);
    parts.channel.on('job', () => void this.looking.now());
  }

  get count(): number {
    return this.working.size;
  }

  /** Leaves the runs as a killed worker would. */
  async dropAll(): Promise<void> {
    await Promise.all([...this.working].map((run) => run.drop()));
  }

  /** One job at a time, so that a burst is spread over the workers. */
  private async look(): Promise<void> {
    const { jobs, runner, owner, capacity } = this.parts;
    if (!this.isWilling() || this.working.size >= capacity.atOnce) return;
    const job = await jobs.fetch();
    if (!job) return;
    void this.looking.now();

    const run = runner.hold(job.id, true);
    this.working.add(run);
    void run.ended.then(() => {
      this.working.delete(run);
      return this.looking.now();
    });
    try {
      const lastEvent = await jobs.claim(job.id, owner);
      if (lastEvent !== undefined) void run.work(this.research(job.id, job.data.options, lastEvent), lastEvent);
    } finally {
      if (!run.begun) await run.drop();
    }
  }

  private research(id: string, options: JobOptions, lastEvent: number): Research['run'] {
    return async (emit, signal) => {
      const [last] = await this.parts.store.events(id, lastEvent - 1, 1);
      if (last?.event.type === 'queued') emit({ type: 'admitted' });
      const research = await this.parts.prepare(id, options);
      signal.throwIfAborted();
      await research.run(emit, signal);
    };
  }
}
