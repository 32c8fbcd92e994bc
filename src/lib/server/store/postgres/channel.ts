import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { sql } from 'kysely';
import pg from 'pg';
import type { Log } from '$lib/server/log';
import type { Database } from '../database';
import { connectionConfig } from './connect';

/** A run has a new event; a job waits; a worker is alive. */
type Topic = 'event' | 'job' | 'worker';

const NAME = 'deepcritical_runs';
const RECONNECT_MS = 1000;

/** Word between processes, by LISTEN and NOTIFY. Word can be lost, so whoever relies on it also polls. */
export class Channel {
  private readonly self = randomUUID();
  private readonly listeners = new EventEmitter();
  private readonly unsent = new Set<string>();
  private sending: Promise<void> | undefined;
  private client: pg.Client | undefined;
  private retry: NodeJS.Timeout | undefined;

  private constructor(
    private readonly db: Database,
    private readonly url: string,
    private readonly log: Log,
  ) {}

  static async open(db: Database, url: string, log: Log): Promise<Channel> {
    const channel = new Channel(db, url, log);
    await channel.connect();
    return channel;
  }

  /** Hears the other processes only. `listening` comes with each new connection, before which word may have been lost. */
  on(topic: Topic | 'listening', listener: (subject: string) => void): void {
    this.listeners.on(topic, listener);
  }

  send(topic: Topic, subject = ''): void {
    this.unsent.add(`${this.self} ${topic} ${subject}`);
    this.sending ??= this.flush();
  }

  async close(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    clearTimeout(this.retry);
    await Promise.all([this.sending, client?.end()]);
  }

  /** One statement at a time carries all that has gathered, so a crowd's events take one connection of the pool. */
  private async flush(): Promise<void> {
    while (this.unsent.size) {
      const messages = [...this.unsent];
      this.unsent.clear();
      await sql`select pg_notify(${NAME}, message) from unnest(${messages}::text[]) as message`
        .execute(this.db)
        .catch((err: unknown) => this.log.debug({ err }, 'Could not notify the other processes'));
    }
    this.sending = undefined;
  }

  private async connect(): Promise<void> {
    const client = (this.client = new pg.Client(connectionConfig(this.url)));
    const reconnect = (err: unknown): void => {
      if (this.client !== client) return;
      this.client = undefined;
      this.log.warn({ err }, 'Not listening to the database; trying again');
      client.end().catch(() => {});
      this.retry = setTimeout(() => void this.connect(), RECONNECT_MS).unref();
    };
    client.on('error', reconnect).on('notification', ({ payload = '' }) => {
      const [sender, topic = '', subject = ''] = payload.split(' ');
      if (sender !== this.self) this.listeners.emit(topic, subject);
    });
    try {
      await client.connect();
      await client.query(`listen ${NAME}`);
      this.listeners.emit('listening');
    } catch (error) {
      reconnect(error);
    }
  }
}
