import type { Research } from '$lib/server/research/request';
import type { ActiveRun } from '../active-run';
import { INTERRUPTED } from '../endings';
import type { Runner } from '../runner';
import type { Capacity, Crew, Load, Order } from './crew';
import { isWorthTelling, nextRound, PLACES_MS, type Turn } from './fair-turns';

interface Waiter extends Turn {
  run: ActiveRun;
  /** Set once the run is stored, and waits. */
  listener?: { onPlace(place: number): void; onTurn(): void };
  told?: number;
}

/** Does runs in this process, so many at once. The rest wait in memory. */
export class OwnCrew implements Crew {
  private readonly working = new Set<ActiveRun>();
  private waiting: Waiter[] = [];
  private readonly timer = setInterval(() => this.tellPlaces(), PLACES_MS).unref();

  constructor(
    private readonly runner: Runner,
    private readonly capacity: Capacity,
  ) {}

  async take(order: Order): Promise<void> {
    const { id, caller, research } = order;
    // The place is taken before anything is awaited, so that a burst can't overfill the queue.
    const round = nextRound(this.waiting, caller, this.capacity.queueLength);
    const run = this.runner.hold(id);
    const waiter: Waiter = { caller, round, run };
    this.waiting.splice(this.waiting.findLastIndex((other) => other.round <= round) + 1, 0, waiter);
    this.admit();
    void run.ended.then(() => this.remove(run));
    try {
      await this.runner.create(order);
    } catch (error) {
      await run.drop();
      throw error;
    }
    void run.work(this.inTurn(waiter, research), 1);
  }

  load(): Load {
    return { running: this.working.size, waiting: this.waiting.length };
  }

  /** Those who wait are told at once, and can ask elsewhere. */
  async drain(): Promise<void> {
    await Promise.all(this.waiting.splice(0).map(({ run }) => run.end(INTERRUPTED)));
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
  }

  private inTurn(waiter: Waiter, research: Research): Research['run'] {
    return async (emit, signal) => {
      if (!this.working.has(waiter.run)) {
        await new Promise<void>((onTurn) => {
          waiter.listener = { onTurn, onPlace: (place) => emit({ type: 'queued', place }) };
          tell(waiter, this.waiting.indexOf(waiter) + 1);
        });
        signal.throwIfAborted();
        emit({ type: 'admitted' });
      }
      await research.run(emit, signal);
    };
  }

  private remove(run: ActiveRun): void {
    if (!this.working.delete(run)) this.waiting = this.waiting.filter((waiter) => waiter.run !== run);
    this.admit();
  }

  private admit(): void {
    for (const { run, listener } of this.waiting.splice(0, this.capacity.atOnce - this.working.size)) {
      this.working.add(run);
      listener?.onTurn();
    }
  }

  private tellPlaces(): void {
    this.waiting.forEach((waiter, index) => tell(waiter, index + 1));
  }
}

function tell(waiter: Waiter, place: number): void {
  if (!waiter.listener || !isWorthTelling(place, waiter.told)) return;
  waiter.told = place;
  waiter.listener.onPlace(place);
}
