import type { EventOf, RunEvent } from '$lib/domain/events';
import type { Run } from '$lib/domain/run';
import { ConversationStore, type Visitor } from './conversation-store';
import { isPostgres, type Database } from './database';
import { appendEvent, type RunUpdate } from './postgres/append-event';
import { RevisionStore } from './revision-store';
import { searchKey } from './search-key';

/** The process that does a run's work. */
export interface Owner {
  host: string;
  pid: number;
}

export interface StoredEvent {
  /** From 1, without gaps. */
  number: number;
  event: RunEvent;
}

export interface Origin {
  /** Whose conversation the run is in. */
  visitor?: Visitor;
  /** The id of the run that it checks for new evidence. */
  rechecks?: string;
  /** Whether any worker may take it, and take it up again. */
  isJob?: boolean;
}

export interface RunState extends Origin {
  id: string;
  conversationId: string;
  status: Run['status'];
  lastEvent: number;
  owner: Owner;
  heardAt: Date;
  /** Undefined while the run is uncorrected. */
  revisionId: string | undefined;
}

/** Runs and their events, in SQL that SQLite and PostgreSQL both accept. */
export class RunStore {
  readonly conversations: ConversationStore;
  readonly revisions: RevisionStore;

  constructor(private readonly db: Database) {
    this.conversations = new ConversationStore(db);
    this.revisions = new RevisionStore(db);
  }

  /** Adds a run with its first event, and its conversation if that is new. */
  async create(
    started: EventOf<'started'>,
    title: string,
    owner: Owner,
    { visitor, rechecks, isJob }: Origin = {},
  ): Promise<void> {
    const { id, conversationId, question, at } = started;
    await this.db.transaction().execute(async (db) => {
      const conversations = new ConversationStore(db);
      await conversations.create(conversationId, visitor, at);
      await conversations.noteQuestion(conversationId, title, at);
      const turn = db
        .selectFrom('runs')
        .select(({ eb, fn, lit }) => eb(fn.coalesce(fn.max('turn'), lit(0)), '+', lit(1)).as('turn'))
        .where('conversation_id', '=', conversationId);
      await db
        .insertInto('runs')
        .values({
          id,
          conversation_id: conversationId,
          turn,
          rechecks: rechecks ?? null,
          question_key: searchKey(question),
          status: 'running',
          last_event: 1,
          created_at: at,
          owner_host: owner.host,
          owner_pid: owner.pid,
          heard_at: at,
          is_job: isJob ? 1 : 0,
        })
        .execute();
      await db
        .insertInto('events')
        .values({ run_id: id, number: 1, body: JSON.stringify(started) })
        .execute();
    });
  }

  /**
   * Adds an event, already serialised, and sets the status that it leaves the run in. Gives false, and adds nothing,
   * if the run has ended: so a run has one last event, however many processes try to end it. With `after`, it also
   * does so unless that is the run's last event, which keeps out a writer that has been replaced.
   */
  append(runId: string, body: string, status: Run['status'], after?: number): Promise<boolean> {
    const advance = (db: Database): RunUpdate =>
      db
        .updateTable('runs')
        .set((eb) => ({ status, last_event: eb('last_event', '+', 1) }))
        .where('id', '=', runId)
        .where('status', '=', 'running')
        .where((eb) => eb.and({ last_event: after }));
    if (isPostgres(this.db)) return appendEvent(this.db, advance(this.db), body);
    return this.db.transaction().execute(async (db) => {
      const run = await advance(db).returning('last_event').executeTakeFirst();
      if (run) await db.insertInto('events').values({ run_id: runId, number: run.last_event, body }).execute();
      return run !== undefined;
    });
  }

  async events(runId: string, after = 0, limit?: number): Promise<StoredEvent[]> {
    const query = this.db
      .selectFrom('events')
      .select(['number', 'body'])
      .where('run_id', '=', runId)
      .where('number', '>', after)
      .orderBy('number');
    const rows = await (limit ? query.limit(limit) : query).execute();
    return rows.map(({ number, body }) => ({ number, event: JSON.parse(body) as RunEvent }));
  }

  async state(runId: string): Promise<RunState | undefined> {
    return (await this.states('id', runId))[0];
  }

  running(): Promise<RunState[]> {
    return this.states('status', 'running');
  }

  /** Records that an owner is still at work on its runs. */
  async renew({ host, pid }: Owner, at: Date): Promise<void> {
    await this.db
      .updateTable('runs')
      .set({ heard_at: at.toISOString() })
      .where('status', '=', 'running')
      .where('owner_host', '=', host)
      .where('owner_pid', '=', pid)
      .execute();
  }

  /** Rejects if the database does not answer. */
  async ping(): Promise<void> {
    await this.db.selectFrom('runs').select('id').limit(1).execute();
  }

  private async states(column: 'id' | 'status', value: string): Promise<RunState[]> {
    const rows = await this.db
      .selectFrom('runs')
      .innerJoin('conversations', 'conversations.id', 'runs.conversation_id')
      .leftJoin('revisions', 'revisions.run_id', 'runs.id')
      .selectAll('runs')
      .select(['conversations.visitor', 'revisions.id as revision_id'])
      .where(`runs.${column}`, '=', value)
      .execute();
    return rows.map((row) => ({
      id: row.id,
      conversationId: row.conversation_id,
      status: row.status,
      lastEvent: row.last_event,
      owner: { host: row.owner_host, pid: row.owner_pid },
      heardAt: new Date(row.heard_at),
      visitor: row.visitor ?? undefined,
      rechecks: row.rechecks ?? undefined,
      isJob: row.is_job === 1,
      revisionId: row.revision_id ?? undefined,
    }));
  }
}
