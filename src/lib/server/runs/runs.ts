import { EventEmitter } from 'node:events';
import { LRUCache } from 'lru-cache';
import { AppError } from '$lib/domain/errors';
import { isTerminal, replay } from '$lib/domain/reducer';
import type { Run } from '$lib/domain/run';
import type { Log } from '$lib/server/log';
import type { Researcher } from '$lib/server/research/request';
import type { Owner, RunState, RunStore, StoredEvent } from '$lib/server/store/run-store';
import { ActiveRun } from './active-run';
import { INTERRUPTED, statusAfter, STOPPED, type Ending } from './endings';
import { newId } from './ids';
import { isAbandoned } from './owner';
import type { RunRequest } from './run-request';

export interface Conversation {
  id: string;
  title: string;
  runs: Run[];
}

interface Dependencies {
  store: RunStore;
  researcher: Researcher;
  log: Log;
  owner: Owner;
}

const UPKEEP_MS = 2000;
/** How often a run that another process is working on is read again. */
const POLL_MS = 250;
const EVENTS_A_READ = 50;
const TITLE_LENGTH = 120;

/** Starts, stops and reads runs. A run belongs to the process, and readers see only what has been stored. */
export class Runs {
  private readonly active = new Map<string, ActiveRun>();
  private readonly changes = new EventEmitter().setMaxListeners(0);
  /** Spares each follow-up a replay of the whole conversation. Sized in records. */
  private readonly ended = new LRUCache<string, Run>({
    maxSize: 5000,
    sizeCalculation: (run) => run.evidence.length + 10,
  });
  private upkeep: NodeJS.Timeout | undefined;
  private closed = false;

  private constructor(private readonly dependencies: Dependencies) {}

  /** Ends the runs that dead processes left behind, now and from now on. */
  static async open(dependencies: Dependencies): Promise<Runs> {
    const runs = new Runs(dependencies);
    await runs.keepUp();
    runs.upkeep = setInterval(() => void runs.keepUp(), UPKEEP_MS).unref();
    return runs;
  }

  /** Resolves once `started` is stored. A conversation that does not exist yet is created under the given id. */
  async start(request: RunRequest): Promise<{ id: string; conversationId: string }> {
    const { store, researcher, log, owner } = this.dependencies;
    const { question, conversationId = newId(), ...options } = request;
    const earlier = await store.conversation(conversationId);
    const history = await Promise.all(earlier?.runIds.map((id) => this.get(id)) ?? []);
    if (this.closed) throw new AppError('shutting_down', 'The server is shutting down. Try again shortly.', 503);
    const research = researcher.prepare({ question, conversationId, ...options, history });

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
      await store.create({ type: 'started', id, conversationId, question, mode, engine, at }, titleOf(question), owner);
    } catch (cause) {
      this.active.delete(id);
      log.error({ err: cause }, 'Could not store a run');
      throw new AppError('not_saved', 'The question could not be saved. The disk may be full.', 503, { cause });
    }
    void run.work(research);
    return { id, conversationId };
  }

  /** Stops the work. A run that has already ended stays as it is. */
  async stop(id: string): Promise<Run> {
    await this.end(id, STOPPED);
    return this.get(id);
  }

  async get(id: string): Promise<Run> {
    const known = this.ended.get(id);
    if (known) return known;
    const events = await this.dependencies.store.events(id);
    if (!events.length) throw noSuchRun();
    const run = replay(events.map(({ event }) => event));
    if (run.status !== 'running') this.ended.set(id, run);
    return run;
  }

  async state(id: string): Promise<RunState> {
    const state = await this.dependencies.store.state(id);
    if (!state) throw noSuchRun();
    return state;
  }

  async conversation(id: string): Promise<Conversation> {
    const found = await this.dependencies.store.conversation(id);
    if (!found) throw new AppError('not_found', 'There is no conversation with this id.', 404);
    return { id, title: found.title, runs: await Promise.all(found.runIds.map((runId) => this.get(runId))) };
  }

  /** Yields the events numbered above `after`, then each new one, until the last or until the signal aborts. */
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
          const state = await this.state(id);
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

  /** Refuses new runs, and ends this process's own as interrupted. */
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
        // Another process may have been asked to stop it.
        const state = await store.state(id);
        if (state && state.status !== 'running') await run.end(STOPPED);
      }
    } catch (error) {
      log.error({ err: error }, 'Could not check the running runs');
    }
  }
}

function noSuchRun(): AppError {
  return new AppError('not_found', 'There is no run with this id.', 404);
}

function titleOf(question: string): string {
  const characters = [...question.replace(/\s+/g, ' ')];
  return characters.length > TITLE_LENGTH ? `${characters.slice(0, TITLE_LENGTH - 1).join('')}…` : characters.join('');
}
