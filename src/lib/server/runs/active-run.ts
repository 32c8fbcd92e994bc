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
  /** Called after each event has been stored. */
  onStored(): void;
  /** Called once, when nothing more will be stored. */
  onEnded(): void;
}

/** A run that this process is working on. Writes its events in order, and ends it once, whatever the research does. */
export class ActiveRun {
  /** False until the run is stored. */
  begun = false;
  private readonly controller = new AbortController();
  private writes: Promise<void> = Promise.resolve();
  private ending = false;
  private writable = true;

  constructor(
    private readonly id: string,
    private readonly dependencies: Dependencies,
  ) {}

  async work(research: Research): Promise<void> {
    this.begun = true;
    const { signal } = this.controller;
    try {
      // The first event goes out before the research can hold the thread.
      await nextTurn();
      signal.throwIfAborted();
      await research.run((event) => this.record(event), signal);
      this.record(NO_REPORT);
    } catch (error) {
      if (!this.ending && !isAppError(error)) this.dependencies.log.error({ run: this.id, err: error }, 'Run failed');
      this.record(endingFor(error));
    }
  }

  /** Aborts the work. Resolves when the last event is stored, without waiting for work that ignores the signal. */
  end(ending: Ending): Promise<void> {
    this.record(ending);
    return this.writes;
  }

  private record(event: RunEvent): void {
    if (this.ending || event.type === 'started') return;
    // Serialised at once, since the research may go on to change the objects that it emitted.
    const body = JSON.stringify(event);
    this.writes = this.writes.then(() => this.write(body, event));
    if (!isTerminal(event)) return;
    this.ending = true;
    this.writes = this.writes.then(this.dependencies.onEnded);
    this.controller.abort();
  }

  private async write(body: string, event: RunEvent): Promise<void> {
    if (!this.writable) return;
    const { store, log, onStored } = this.dependencies;
    try {
      // Refused when another process has ended the run.
      this.writable = await store.append(this.id, body, statusAfter(event));
    } catch (error) {
      log.error({ run: this.id, err: error }, 'Could not store an event');
      this.writable = false;
      // If this fails too, the run is later found abandoned.
      await store.append(this.id, JSON.stringify(NOT_SAVED), 'failed').catch(() => false);
    }
    if (this.writable) onStored();
    else this.record(NOT_SAVED);
  }
}
