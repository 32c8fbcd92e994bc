import { EventEmitter } from 'node:events';
import { MAX_TITLE_LENGTH } from '$lib/domain/conversation-limits';
import { AppError } from '$lib/domain/errors';
import { isTerminal } from '$lib/domain/reducer';
import type { Log } from '$lib/server/log';
import type { Research } from '$lib/server/research/request';
import type { Origin, Owner, RunState, RunStore, StoredEvent } from '$lib/server/store/run-store';
import { ActiveRun } from './active-run';
import { INTERRUPTED, statusAfter, STOPPED, type Ending } from './endings';
import { newId } from './ids';
import { isAbandoned } from './owner';

interface Dependencies {
  store: RunStore;
  log: Log;
  owner: Owner;
}

interface Asked extends Origin {
  question: string;
  conversationId: string;
}

const UPKEEP_MS = 2000;
/** How often a run that another process is working on is read again. */
const POLL_MS = 250;
const EVENTS_A_READ = 50;

/** Starts, stops and follows runs. A run belongs to the process, and readers see only what has been stored. */
export class Runner {
  private readonly active = new Map<string, ActiveRun>();
  private readonly changes = new EventEmitter().setMaxListeners(0);
  private upkeep: NodeJS.Timeout | undefined;
  private closed = false;

  private constructor(private readonly dependencies: Dependencies) {}

  /** Ends the runs that dead processes left behind, now and from now on. */
  static async open(dependencies: Dependencies): Promise<Runner> {
    const runner = new Runner(dependencies);
    await runner.keepUp();
    runner.upkeep = setInterval(() => void runner.keepUp(), UPKEEP_MS).unref();
    return runner;
  }

  /** Resolves to the run's id once `started` is stored. */
  async start(research: Research, { question, conversationId, ...origin }: Asked): Promise<string> {
    const { store, log, owner } = this.dependencies;
    if (this.closed) throw new AppError('shutting_down', 'The server is shutting down. Try again shortly.', 503);

    const id = newId();
    const onStored = () => this.changes.emit(id);
    const onEnded = () => {
      this.active.delete(id);
      onStored();
    };
    const run = new ActiveRun(id, { store, log, onStored, onEnded });
    // Listed before it is stored, or it could be taken for abandoned.
    this.active.set(id, run);
    try {
      const { mode, engine } = research;
      const at = new Date().toISOString();
      const started = { type: 'started', id, conversationId, question, mode, engine, at } as const;
      await store.create(started, titleOf(question), owner, origin);
    } catch (cause) {
      this.active.delete(id);
      log.error({ err: cause }, 'Could not store a run');
      throw new AppError('not_saved', 'The question could not be saved. The disk may be full.', 503, { cause });
    }
    void run.work(research);
    return id;
  }

  stop(id: string): Promise<void> {
    return this.end(id, STOPPED);
  }

  async *follow(id: string, after = 0, signal?: AbortSignal): AsyncGenerator<StoredEvent> {
    let changed: boolean;
    let wake: (() => void) | undefined;
    const onChange = () => {
      changed = true;
      wake?.();
    };
    this.changes.on(id, onChange);
    signal?.addEventListener('abort', onChange);
    try {
      while (!signal?.aborted) {
        changed = false;
        const events = await this.dependencies.store.events(id, after, EVENTS_A_READ);
        for (const stored of events) {
          yield stored;
          if (isTerminal(stored.event)) return;
          after = stored.number;
        }
        if (events.length) continue;

        let poll: NodeJS.Timeout | undefined;
        if (!this.active.has(id)) {
          const state = await this.dependencies.store.state(id);
          if (!state) return;
          if (state.lastEvent > after) continue;
          if (state.status !== 'running' || this.closed) return;
          await this.endIfAbandoned(state);
          poll = setTimeout(onChange, POLL_MS);
        }
        if (!changed) await new Promise<void>((resolve) => (wake = resolve));
        clearTimeout(poll);
      }
    } finally {
      this.changes.off(id, onChange);
      signal?.removeEventListener('abort', onChange);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.upkeep);
    await Promise.all([...this.active.values()].map((run) => run.end(INTERRUPTED)));
  }

  private async end(id: string, ending: Ending): Promise<void> {
    const run = this.active.get(id);
    if (run) return run.end(ending);
    if (await this.dependencies.store.append(id, JSON.stringify(ending), statusAfter(ending))) this.changes.emit(id);
  }

  private async endIfAbandoned(state: RunState): Promise<void> {
    if (this.active.has(state.id) || !isAbandoned(state, this.dependencies.owner, new Date())) return;
    await this.end(state.id, INTERRUPTED);
  }

  private async keepUp(): Promise<void> {
    const { store, owner, log } = this.dependencies;
    try {
      if (this.active.size) await store.renew(owner, new Date());
      for (const state of await store.running()) await this.endIfAbandoned(state);
      for (const [id, run] of this.active) {
        // Another process may have been asked to stop or delete it.
        if (run.begun && (await store.state(id))?.status !== 'running') await run.end(STOPPED);
      }
    } catch (error) {
      log.error({ err: error }, 'Could not check the running runs');
    }
  }
}

function titleOf(question: string): string {
  const characters = [...question.replace(/\s+/g, ' ')];
  if (characters.length <= MAX_TITLE_LENGTH) return characters.join('');
  return `${characters.slice(0, MAX_TITLE_LENGTH - 1).join('')}…`;
}
