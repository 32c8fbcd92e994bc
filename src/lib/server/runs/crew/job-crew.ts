import PQueue from 'p-queue';
import type { Database } from '$lib/server/store/database';
import { JobStore, NOBODY, type Job } from '$lib/server/store/postgres/job-store';
import { INTERRUPTED } from '../endings';
import { repeat, type Repeating } from '../repeat';
import type { Crew, Load, Order } from './crew';
import { isWorthTelling, nextRound, PLACES_MS } from './fair-turns';
import { jobData, type JobData, type JobParts } from './job';
import { recoverJobs } from './job-recovery';
import { JobTaker } from './job-taker';
import { OwnCrew } from './own-crew';

const HEARTBEAT_MS = 1000;
/** After this much silence from every worker, a web process does the jobs. */
const SILENCE_MS = 5000;
const FIRST_SILENCE_MS = 1500;
/** An idle worker takes a job sooner than this, and then its visitor need not hear of a queue. */
const TELL_AFTER_MS = 500;

/** Hands runs to whichever process takes their pg-boss job. A run with a visitor's key stays in this one. */
export class JobCrew implements Crew {
  private readonly own: OwnCrew;
  private readonly taker: JobTaker;
  private readonly upkeep: Repeating;
  /** One at a time, since each job's round depends on the last. */
  private readonly sending = new PQueue({ concurrency: 1 });
  /** The jobs that this process sent, until they are first taken. */
  private readonly sent = new Map<string, { at: number; told?: number }>();
  private waiting = 0;
  private workerDueAt = performance.now() + FIRST_SILENCE_MS;
  private wasWithoutWorkers = false;
  private readonly heartbeat: NodeJS.Timeout | undefined;

  private constructor(
    private readonly parts: JobParts,
    isWorker: boolean,
  ) {
    const { runner, capacity, channel, log } = parts;
    this.own = new OwnCrew(runner, capacity);
    this.taker = new JobTaker(parts, () => isWorker || this.isWithoutWorkers());
    const onError = (err: unknown) => log.error({ err }, 'Could not check the jobs');
    this.upkeep = repeat(PLACES_MS, () => this.keepUp(), onError);
    if (isWorker) {
      channel.send('worker');
      this.heartbeat = setInterval(() => channel.send('worker'), HEARTBEAT_MS);
    }
    channel.on('worker', () => (this.workerDueAt = performance.now() + SILENCE_MS));
  }

  static async open(db: Database, parts: Omit<JobParts, 'jobs'>, isWorker: boolean): Promise<JobCrew> {
    const crew = new JobCrew({ ...parts, jobs: await JobStore.open<JobData>(db) }, isWorker);
    await crew.upkeep.now();
    return crew;
  }

  take(order: Order): Promise<void> {
    return order.request.model?.apiKey ? this.own.take(order) : this.sending.add(() => this.send(order));
  }

  load(): Load {
    const { running, waiting } = this.own.load();
    return { running: running + this.taker.count, waiting: waiting + this.waiting };
  }

  async drain(): Promise<void> {
    clearInterval(this.heartbeat);
    await Promise.all([this.own.drain(), this.taker.looking.stop(), this.sending.onIdle()]);
  }

  async close(): Promise<void> {
    await this.taker.dropAll();
    await this.upkeep.now();
    await Promise.all([this.upkeep.stop(), this.own.close(), this.parts.jobs.close()]);
  }

  private async send(order: Order): Promise<void> {
    const { jobs, runner, channel, capacity } = this.parts;
    const waiting = (await jobs.list()).filter(({ state }) => state === 'waiting');
    const round = nextRound(waiting, order.caller, capacity.queueLength);
    await runner.create(order, NOBODY);
    try {
      await jobs.send(order.id, jobData(order), round);
    } catch (error) {
      await runner.end(order.id, INTERRUPTED);
      throw error;
    }
    this.sent.set(order.id, { at: performance.now() });
    channel.send('job');
    void this.taker.looking.now();
  }

  private isWithoutWorkers(): boolean {
    const isSilent = performance.now() > this.workerDueAt;
    if (isSilent !== this.wasWithoutWorkers) {
      this.parts.log.info(isSilent ? 'No worker is alive, so this process does the runs' : 'A worker is alive');
    }
    return (this.wasWithoutWorkers = isSilent);
  }

  private async keepUp(): Promise<void> {
    const sentBy = performance.now() - TELL_AFTER_MS;
    const waiting = await recoverJobs(this.parts);
    this.waiting = waiting.length;
    await this.tellPlaces(waiting, sentBy);
  }

  private async tellPlaces(waiting: Job[], sentBy: number): Promise<void> {
    const places = new Map(waiting.map(({ id }, index) => [id, index + 1]));
    for (const [id, sent] of this.sent) {
      if (sent.at > sentBy) continue;
      const place = places.get(id);
      if (!place) this.sent.delete(id);
      else if (isWorthTelling(place, sent.told) && (await this.parts.jobs.tellPlace(id, { type: 'queued', place }))) {
        sent.told = place;
        this.parts.runner.announce(id);
      }
    }
  }
}
