import type { RunEvent } from '$lib/domain/events';
import { emptyRun, isTerminal, reduce } from '$lib/domain/reducer';
import type { Failure, Run } from '$lib/domain/run';
import { failureOf, isMissing, UNREACHABLE } from '$lib/ui/shell/request';
import { fetchRun, startRun, stopRun, type RunOptions } from './api';
import { streamEvents } from './event-stream';

/** The pauses between attempts to reconnect: about a minute in all. */
const RETRY_DELAYS_MS = [250, 500, 1000, 2000, 2000, 3000, ...Array<number>(10).fill(5000)];

const FORGOTTEN: Failure = {
  code: 'run_lost',
  message: 'The server no longer has this run. It may have been restarted.',
};
const DISCONNECTED: Failure = {
  code: 'disconnected',
  message: 'The connection to the server was lost. The research may have gone on: reload the page to see.',
};

/** One question and its run, kept up to date over whichever connection is to be had. */
export class Turn {
  run: Run = $state.raw(emptyRun());
  reconnecting = $state(false);
  stopping = $state(false);
  stopFailed = $state(false);

  /** Ahead of `run` by at most a frame. */
  #latest: Run;
  #lastEvent = 0;
  #frame = 0;
  #connection = new AbortController();

  constructor(run: Run) {
    this.run = this.#latest = run;
  }

  /** A stored run. One that is still going is replayed, since its snapshot does not say which event comes next. */
  static restore(run: Run): Turn {
    if (run.status !== 'running') return new Turn(run);
    const turn = new Turn({ ...emptyRun(run.question), id: run.id });
    void turn.#follow();
    return turn;
  }

  get running(): boolean {
    return this.run.status === 'running';
  }

  async start(conversationId: string, options: RunOptions): Promise<void> {
    const { signal } = this.#connection;
    const text = this.#latest.question;
    let failure = UNREACHABLE;
    try {
      // A browser remembers a script that failed to load, so without the plain route no retry could ever work.
      const chat = await import('./chat-stream').catch(() => undefined);
      if (chat) await chat.streamAnswer({ conversationId, text, options, signal, onEvent: this.#receive });
      else this.#latest = { ...this.#latest, id: (await startRun(text, conversationId, options)).id };
    } catch (error) {
      failure = failureOf(error);
    }
    if (signal.aborted) return;
    if (this.#latest.id) await this.#follow();
    else this.#fail(failure);
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.stopFailed = false;
    // A run that has no id yet is stopped as soon as it gets one.
    if (!this.#latest.id) return;
    try {
      await stopRun(this.#latest.id);
    } catch {
      this.stopping = false;
      this.stopFailed = true;
    }
  }

  /** Takes a fresh connection: one that slept with its tab can be dead without ever saying so. */
  wake(): void {
    if (this.#latest.id) void this.#follow();
  }

  async #follow(): Promise<void> {
    if (this.#latest.status !== 'running') return;
    this.#connection.abort();
    const { signal } = (this.#connection = new AbortController());
    const wanted = (): boolean => !signal.aborted && this.#latest.status === 'running';
    const onOpen = (): void => void (this.reconnecting = false);

    for (let attempt = 0; wanted(); attempt++) {
      const before = this.#lastEvent;
      await streamEvents(this.#latest.id, before, { signal, onOpen, onEvent: this.#receive });
      if (!wanted()) return;
      if (this.#lastEvent > before) attempt = 0;
      this.reconnecting = true;
      await new Promise((resolve) => setTimeout(resolve, RETRY_DELAYS_MS[attempt]));
      const alive = await this.#checkOnRun();
      if (alive) attempt = Math.min(attempt, RETRY_DELAYS_MS.length - 2);
      else if (wanted() && attempt === RETRY_DELAYS_MS.length - 1) this.#fail(DISCONNECTED);
    }
  }

  /** Whether the server still has the run. Takes its ending, if it has one. */
  async #checkOnRun(): Promise<boolean> {
    try {
      const run = await fetchRun(this.#latest.id);
      if (run.status !== 'running' && this.#latest.status === 'running') this.run = this.#latest = run;
      return true;
    } catch (error) {
      if (isMissing(error)) this.#fail(FORGOTTEN);
      return false;
    }
  }

  #receive = (event: RunEvent, number: number): void => {
    if (number <= this.#lastEvent) return;
    this.#lastEvent = number;
    this.#apply(event);
    if (event.type === 'started' && this.stopping) void this.stop();
  };

  #fail(error: Failure): void {
    this.#apply({ type: 'failed', error });
  }

  #apply(event: RunEvent): void {
    if (this.#latest.status !== 'running') return;
    this.#latest = reduce(this.#latest, event);
    // A hidden tab gets no frames, and must still learn that the run is over.
    if (isTerminal(event)) this.run = this.#latest;
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      this.run = this.#latest;
    });
  }
}
