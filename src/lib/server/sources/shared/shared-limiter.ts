import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { lockId } from '$lib/server/store/postgres/locks';
import { ARRIVAL_MARGIN_MS, createRateLimiter, type Permit, type Rate, type RateLimiter } from '../http/rate-limiter';
import { PendingWrites } from './pending-writes';
import { fromNow, type SharedDb } from './tables';

/** Time enough to connect and send. The turn of a process that has died lapses this long after its window. */
const HOLD_MS = 5000;
/** A stalled service counts all that waited for it at once, so a strict one keeps the turn until it answers. */
const STRICT_MARGIN_MS = 30_000;
const LONGEST_SLEEP_MS = 250;

/**
 * A sliding window that all processes share, first come first served. A turn is a row, which counts until one window
 * after its request can have arrived. It may go once fewer than `requests` earlier rows still count.
 */
export function createSharedLimiter(
  db: SharedDb,
  service: string,
  rate: Rate,
  pending = new PendingWrites(),
): RateLimiter {
  const { requests, perMs, strict } = rate;
  const alone = createRateLimiter(rate);

  /** The lock lasts until the commit, so rows appear in the order of their numbers. */
  async function join(): Promise<number | undefined> {
    const { rows } = await sql<{ number: number }>`
      with swept as (
        delete from source_turns where number in (
          select number from source_turns where service = ${service} and free_at < now() for update skip locked
        )
      )
      insert into source_turns (service, free_at)
      select ${service}, ${fromNow(HOLD_MS + perMs)} from pg_advisory_xact_lock(${lockId(`turns:${service}`)})
      returning number`.execute(db);
    return rows[0]?.number;
  }

  /** Keeps a turn alive, and says how long it has yet to wait: 0 to go. Undefined if it has lapsed. */
  async function look(turn: number): Promise<number | undefined> {
    const { rows } = await sql<{ ahead: number; ms: number }>`
      update source_turns set free_at = ${fromNow(HOLD_MS + perMs)}
      from (
        select count(*) as ahead, 1000 * extract(epoch from min(free_at) - now())::float as ms
        from source_turns where service = ${service} and number < ${turn} and free_at > now()
      ) earlier
      where number = ${turn} and free_at > clock_timestamp()
      returning ahead, ms`.execute(db);
    return rows[0] && (rows[0].ahead < requests ? 0 : Math.ceil(rows[0].ms));
  }

  /** Where this fails, the turn lapses by itself. */
  async function freeIn(turn: number, ms: number): Promise<void> {
    await sql`update source_turns set free_at = ${fromNow(ms)} where number = ${turn}`.execute(db).catch(() => {});
  }

  function permitFor(turn: number): Permit {
    let sending: Promise<void> | undefined;
    return {
      sent() {
        sending = freeIn(turn, (strict ? STRICT_MARGIN_MS : ARRIVAL_MARGIN_MS) + perMs);
      },
      done() {
        if (!sending) void pending.add(freeIn(turn, 0));
        else if (strict) void pending.add(sending.then(() => freeIn(turn, perMs)));
      },
    };
  }

  return {
    async acquire(signal) {
      let turn: number | undefined;
      try {
        for (;;) {
          signal.throwIfAborted();
          turn ??= await join();
          const waitMs = turn && (await look(turn));
          signal.throwIfAborted();
          if (turn && waitMs === 0) return permitFor(turn);
          if (waitMs) await sleep(Math.min(waitMs, LONGEST_SLEEP_MS), undefined, { signal });
          else turn = undefined;
        }
      } catch {
        if (turn) void pending.add(freeIn(turn, 0));
        // While the database is away, each process keeps to the limit by itself. This also rejects an abort.
        return alone.acquire(signal);
      }
    },
  };
}
