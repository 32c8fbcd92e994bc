import { EventEmitter } from 'node:events';
import { isTerminal } from '$lib/domain/reducer';
import type { RunStore, StoredEvent } from '$lib/server/store/run-store';
import { NOT_SAVED } from './endings';

/** All that a reader who has stalled holds in memory. */
const EVENTS_A_READ = 10;

interface Reading {
  events: StoredEvent[];
  /** No more will come: the run has ended or is gone. */
  isOver: boolean;
}

/** Those who read runs as they grow. They see only what has been stored, each at their own pace. */
export class Followers {
  private readonly changes = new EventEmitter().setMaxListeners(0);
  /** Reads under way, by run and starting point. A crowd that watches one run shares each. */
  private readonly reads = new Map<string, Map<number, Promise<Reading>>>();
  private closed = false;

  /** `unsaved` are the runs whose failure has yet to be stored. It is the one event that is told beforehand. */
  constructor(
    private readonly store: RunStore,
    private readonly unsaved: ReadonlySet<string>,
  ) {}

  /** The ids of the runs that are being followed. */
  followed(): string[] {
    return this.changes.eventNames() as string[];
  }

  wake(id: string): void {
    // A read that began before the change may have missed it.
    this.reads.delete(id);
    this.changes.emit(id);
  }

  async *follow(id: string, after: number, signal?: AbortSignal): AsyncGenerator<StoredEvent> {
    let changed: boolean;
    let resume: (() => void) | undefined;
    const onChange = () => {
      changed = true;
      resume?.();
    };
    this.changes.on(id, onChange);
    signal?.addEventListener('abort', onChange);
    try {
      while (!signal?.aborted) {
        changed = false;
        const { events, isOver } = await this.sharedRead(id, after);
        for (const stored of events) {
          yield stored;
          if (isTerminal(stored.event)) return;
          after = stored.number;
        }
        if (changed || events.length === EVENTS_A_READ) continue;
        if (isOver || this.closed) return;
        await new Promise<void>((resolve) => (resume = resolve));
      }
    } finally {
      this.changes.off(id, onChange);
      signal?.removeEventListener('abort', onChange);
    }
  }

  /** Each follower gets what has been stored, and is then let go. */
  close(): void {
    this.closed = true;
    for (const id of this.followed()) this.wake(id);
  }

  private sharedRead(id: string, after: number): Promise<Reading> {
    const reads = this.reads.get(id) ?? new Map<number, Promise<Reading>>();
    const reading =
      reads.get(after) ??
      this.read(id, after).finally(() => {
        reads.delete(after);
        if (!reads.size && this.reads.get(id) === reads) this.reads.delete(id);
      });
    this.reads.set(id, reads.set(after, reading));
    return reading;
  }

  private async read(id: string, after: number): Promise<Reading> {
    const events = await this.store.events(id, after, EVENTS_A_READ);
    if (events.length) return { events, isOver: false };
    const state = await this.store.state(id);
    if (state && state.lastEvent > after) return this.read(id, after);
    const isOver = state?.status !== 'running';
    const hasFailed = !isOver && state.lastEvent === after && this.unsaved.has(id);
    return { events: hasFailed ? [{ number: after + 1, event: NOT_SAVED }] : [], isOver };
  }
}
