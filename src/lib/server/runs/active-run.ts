import { setImmediate as nextTurn } from 'node:timers/promises';
import { isAppError } from '$lib/domain/errors';
import type { RunEvent } from '$lib/domain/events';
import { isTerminal } from '$lib/domain/reducer';
import type { Log } from '$lib/server/log';
import type { Research } from '$lib/server/research/request';
import type { RunStore } from '$lib/server/store/run-store';
import { endingFor, NO_REPORT, NOT_SAVED, statusAfter, type Ending } from './endings';

interface Dependencies {
  store: RunStore;
  log: Log;
  /** A job whose event can't be stored is left to be taken up again. Any other run fails. */
  isJob: boolean;
  /** Called after each event has been stored. */
  onStored(event: RunEvent): void;
  /** Called when not even the run's failure could be stored. */
  onUnsaved(): void;
}

/** A run that this process is working on. Writes its events in order, and ends it once, whatever the research does. */
export class ActiveRun {
  /** Resolves when nothing more will be stored. */
  readonly ended: Promise<void>;
  private onEnded = (): void => {};
  private readonly controller = new AbortController();
  private writes: Promise<void> = Promise.resolve();
  private lastEvent: number | undefined;
  private writable = true;

  constructor(
    private readonly id: string,
    private readonly dependencies: Dependencies,
  ) {
    this.ended = new Promise((resolve) => (this.onEnded = resolve));
  }

  /** False until the store has the run as this process's. */
  get begun(): boolean {
    return this.lastEvent !== undefined;
  }

  /** Goes on from the run's last event, for as long as nobody else writes to it. */
  async work(research: Research['run'], lastEvent: number): Promise<void> {
    this.lastEvent = lastEvent;
    const { signal } = this.controller;
    try {
      // The first event goes out before the research can hold the thread.
      await nextTurn();
      signal.throwIfAborted();
      await research((event) => this.record(event), signal);
      this.record(NO_REPORT);
    } catch (error) {
      if (!signal.aborted && !isAppError(error))
        this.dependencies.log.error({ run: this.id, err: error }, 'Run failed');
      this.record(endingFor(error));
    }
  }

  /** Aborts the work. Resolves when the last event is stored, without waiting for work that ignores the signal. */
  end(ending: Ending): Promise<void> {
    this.record(ending);
    return this.ended;
  }

  /** Aborts the work and stores nothing more: the run is no longer this process's to end. */
  drop(): Promise<void> {
    this.writable = false;
    this.finish();
    return this.ended;
  }

  private record(event: RunEvent): void {
    if (this.controller.signal.aborted || event.type === 'started') return;
    // Serialised at once, since the research may go on to change the objects that it emitted.
    const body = JSON.stringify(event);
    this.writes = this.writes.then(() => this.write(body, event));
    if (isTerminal(event)) this.finish();
  }

  private finish(): void {
    void this.writes.then(this.onEnded);
    this.controller.abort();
  }

  private async write(body: string, event: RunEvent): Promise<void> {
    if (!this.writable) return;
    const { store, log, isJob, onStored, onUnsaved } = this.dependencies;
    try {
      // Refused when another process has ended the run, or taken it over.
      if (!(await store.append(this.id, body, statusAfter(event), this.lastEvent))) return void this.drop();
      if (this.lastEvent !== undefined) this.lastEvent++;
    } catch (error) {
      log.error({ run: this.id, err: error }, 'Could not store an event');
      void this.drop();
      const ended = !isJob && (await store.append(this.id, JSON.stringify(NOT_SAVED), 'failed').catch(onUnsaved));
      return ended ? onStored(NOT_SAVED) : undefined;
    }
    onStored(event);
  }
}
