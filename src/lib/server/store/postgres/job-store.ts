import { CompiledQuery, sql } from 'kysely';
import PgBoss from 'pg-boss';
import type { EventOf } from '$lib/domain/events';
import type { Database } from '../database';
import type { Owner, RunState } from '../run-store';
import { appendEvent, type RunUpdate } from './append-event';
import { withLock } from './locks';

/** The owner of a run that waits for a worker. */
export const NOBODY: Owner = { host: '', pid: 0 };

export interface Job {
  /** Its run's. */
  id: string;
  state: 'waiting' | 'taken' | 'failed';
  caller: string;
  round: number;
  takenAt: Date | null;
  isLastTry: boolean;
}

const QUEUE = 'runs';
const RETRIES = 2;

/** Runs as pg-boss jobs. A job has its run's id, and is deleted when the run ends, so nothing of it is archived. */
export class JobStore<Data extends { caller: string }> {
  private constructor(
    private readonly db: Database,
    private readonly boss: PgBoss,
  ) {}

  static async open<Data extends { caller: string }>(db: Database): Promise<JobStore<Data>> {
    let connection = db;
    const executeSql = (text: string, values: unknown[] = []) =>
      connection.executeQuery(CompiledQuery.raw(text, values));
    // pg-boss would notice a dead worker only when the job's whole time was up, so its upkeep is left off.
    const boss = new PgBoss({ db: { executeSql }, supervise: false, schedule: false });
    await withLock(db, 'jobs', async (held) => {
      connection = held;
      await boss.start();
      await boss.createQueue(QUEUE);
    });
    connection = db;
    return new JobStore(db, boss);
  }

  /** Jobs are taken by round, and within a round oldest first. */
  async send(id: string, data: Data, round: number): Promise<void> {
    await this.boss.send(QUEUE, data, { id, priority: -round, retryLimit: RETRIES, retryDelay: 0 });
  }

  async fetch(): Promise<{ id: string; data: Data } | undefined> {
    const [job] = await this.boss.fetch<Data>(QUEUE);
    return job && { id: job.id.replaceAll('-', ''), data: job.data };
  }

  /** All of them, in the order in which they are taken. */
  async list(): Promise<Job[]> {
    const { rows } = await sql<Job>`
      select replace(id::text, '-', '') as id, data->>'caller' as caller, -priority as round,
        case when state < 'active' then 'waiting' when state = 'active' then 'taken' else 'failed' end as state,
        started_on as "takenAt", retry_count >= retry_limit as "isLastTry"
      from pgboss.job as job where name = ${QUEUE} order by priority desc, created_on, job.id`.execute(this.db);
    return rows;
  }

  /** Makes the owner the run's one writer, and gives the number of its last event. Gives nothing if it isn't free. */
  async claim(id: string, { host, pid }: Owner): Promise<number | undefined> {
    const run = await this.unowned(id)
      .set({ owner_host: host, owner_pid: pid, heard_at: new Date().toISOString() })
      .returning('last_event')
      .executeTakeFirst();
    return run?.last_event;
  }

  /** Adds nothing once a worker has the run. */
  tellPlace(id: string, event: EventOf<'queued'>): Promise<boolean> {
    const update = this.unowned(id).set((eb) => ({ last_event: eb('last_event', '+', 1) }));
    return appendEvent(this.db, update, JSON.stringify(event));
  }

  /**
   * Takes a run from its owner and puts its job back, unless the run has moved on: so of several processes that try,
   * one does. The event makes the old owner's next one come too late.
   */
  async restart({ id, lastEvent }: RunState, event: EventOf<'restarted'>): Promise<boolean> {
    const heard_at = new Date().toISOString();
    const update = this.running(id)
      .where('last_event', '=', lastEvent)
      .set({ last_event: lastEvent + 1, owner_host: NOBODY.host, owner_pid: NOBODY.pid, heard_at });
    if (!(await appendEvent(this.db, update, JSON.stringify(event)))) return false;
    await this.boss.fail(QUEUE, id);
    return true;
  }

  async delete(ids: string[]): Promise<void> {
    if (ids.length) await this.boss.deleteJob(QUEUE, ids);
  }

  close(): Promise<void> {
    return this.boss.stop({ graceful: false });
  }

  private running(id: string): RunUpdate {
    return this.db.updateTable('runs').where('id', '=', id).where('status', '=', 'running');
  }

  private unowned(id: string): RunUpdate {
    return this.running(id).where('owner_pid', '=', NOBODY.pid);
  }
}
