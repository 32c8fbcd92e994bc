import { setImmediate as breathe } from 'node:timers/promises';
import type { Log } from '$lib/server/log';
import { eraseDeleted, type Database } from './database';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const SWEEP_MS = 10 * 60_000;
/** Conversations deleted in one statement, during which SQLite holds the event loop. */
const BATCH = 10;

export interface RetentionRules {
  /** Any conversation goes once it has lain unused this long. 0 for never. */
  days: number;
  /** How many runs that nobody kept may stay. 0 for any number. */
  unkeptRuns: number;
}

/** Deletes old conversations, whole. Any number of processes may do so at once. */
export class Retention {
  private timer?: NodeJS.Timeout;
  private sweeping?: Promise<unknown>;
  private closed = false;

  constructor(
    private readonly db: Database,
    private readonly rules: RetentionRules,
    private readonly log: Log,
  ) {}

  /** Sweeps now, and every ten minutes. */
  start(): void {
    const tick = (): void => {
      this.sweeping ??= this.sweep(new Date())
        .then((conversations) => conversations && this.log.info({ conversations }, 'Deleted old conversations'))
        .catch((err: unknown) => this.log.error({ err }, 'Could not delete old conversations'))
        .finally(() => (this.sweeping = undefined));
    };
    this.timer ??= setInterval(tick, SWEEP_MS).unref();
    tick();
  }

  /** Gives the number of conversations deleted. */
  async sweep(now: Date): Promise<number> {
    const { days, unkeptRuns } = this.rules;
    let deleted = 0;
    if (days) {
      const expired = this.unusedSince(now.getTime() - days * DAY_MS);
      deleted += await this.delete(expired, await expired.execute());
    }
    if (unkeptRuns) {
      // A client has an hour to fetch its result, however busy the server.
      const spare = unkept(this.unusedSince(now.getTime() - HOUR_MS));
      deleted += await this.delete(spare, await this.unkeptBeyond(unkeptRuns));
    }
    if (deleted) await eraseDeleted(this.db);
    return deleted;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.timer);
    await this.sweeping;
  }

  private unusedSince(time: number): Conversations {
    const at = new Date(time).toISOString();
    const running = this.db.selectFrom('runs').select('conversation_id').where('status', '=', 'running');
    const added = this.db.selectFrom('attachments').select('conversation_id').where('created_at', '>=', at);
    return conversationsOf(this.db)
      .where('created_at', '<', at)
      .where('updated_at', '<', at)
      .where('id', 'not in', running)
      .where('id', 'not in', added);
  }

  /** Those left over when the newest have used up the allowance. One with no run yet counts as one run. */
  private async unkeptBeyond(allowance: number): Promise<{ id: string }[]> {
    const newestFirst = await unkept(conversationsOf(this.db))
      .select((eb) =>
        eb
          .selectFrom('runs')
          .select(({ fn }) => fn.countAll<number>().as('runs'))
          .whereRef('runs.conversation_id', '=', 'conversations.id')
          .as('runs'),
      )
      .orderBy('updated_at', 'desc')
      .execute();
    return newestFirst.filter(({ runs }) => (allowance -= runs || 1) < 0);
  }

  /** The rule is asked again with each batch, since a conversation may have been used or shared meanwhile. */
  private async delete(rule: Conversations, chosen: { id: string }[]): Promise<number> {
    let deleted = 0;
    for (let start = 0; start < chosen.length && !this.closed; start += BATCH) {
      const ids = chosen.slice(start, start + BATCH).map(({ id }) => id);
      const batch = this.db.deleteFrom('conversations').where('id', 'in', rule.where('id', 'in', ids));
      deleted += Number((await batch.executeTakeFirst()).numDeletedRows);
      await breathe();
    }
    return deleted;
  }
}

const conversationsOf = (db: Database) => db.selectFrom('conversations').select('id');
type Conversations = ReturnType<typeof conversationsOf>;

/** In nobody's history, and with no share link. */
const unkept = (conversations: Conversations): Conversations =>
  conversations
    .where('visitor', 'is', null)
    .where('id', 'not in', (eb) =>
      eb.selectFrom('shares').innerJoin('runs', 'runs.id', 'shares.run_id').select('runs.conversation_id'),
    );
