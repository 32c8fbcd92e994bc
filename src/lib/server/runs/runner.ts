import { MAX_TITLE_LENGTH } from '$lib/domain/conversation-limits';
import { AppError } from '$lib/domain/errors';
import type { RunEvent } from '$lib/domain/events';
import type { Log } from '$lib/server/log';
import type { Channel } from '$lib/server/store/postgres/channel';
import type { Owner, RunState, RunStore, StoredEvent } from '$lib/server/store/run-store';
import { ActiveRun } from './active-run';
import type { Order } from './crew/crew';
import { INTERRUPTED, NOT_SAVED, statusAfter, type Ending } from './endings';
import { Followers } from './followers';
import { isAbandoned, isSame } from './owner';
import { repeat, type Repeating } from './repeat';

/** Told when this process takes a run in hand, stores one of its events, and lets go of it. */
export interface RunWatcher {
  held(id: string): void;
  stored(id: string, event: RunEvent): void;
  released(id: string): void;
}

export interface RunnerParts {
  store: RunStore;
  log: Log;
  owner: Owner;
  /** On PostgreSQL, brings word of other processes' events. */
  channel?: Channel;
  watcher?: RunWatcher;
}

const UPKEEP_MS = 2000;
/** How often a run that another process is working on is read again. With a channel this is only a safety net. */
const POLL_MS = { alone: 250, withChannel: 5000 };

/** Writes, ends and follows runs, and keeps the list of those that this process has in hand. */
export class Runner {
  private readonly active = new Map<string, ActiveRun>();
  /** Runs that failed on a full disk, and are stored as running until there is room to say so. */
  private readonly unsaved = new Set<string>();
  private readonly followers: Followers;
  private readonly upkeep: Repeating;
  private readonly poll: NodeJS.Timeout;

  private constructor(private readonly parts: RunnerParts) {
    const { store, log, channel } = parts;
    const onError = (err: unknown) => log.error({ err }, 'Could not check the running runs');
    this.followers = new Followers(store, this.unsaved);
    this.upkeep = repeat(UPKEEP_MS, () => this.keepUp(), onError);
    this.poll = setInterval(() => this.readOthersAgain(), channel ? POLL_MS.withChannel : POLL_MS.alone);
    channel?.on('listening', () => this.readOthersAgain());
    channel?.on('event', (id) => {
      this.followers.wake(id);
      this.dropIfLost(id).catch(onError);
    });
  }

  /** Ends the runs that dead processes left behind, now and from now on. */
  static async open(parts: RunnerParts): Promise<Runner> {
    const runner = new Runner(parts);
    await runner.upkeep.now();
    return runner;
  }

  /** Stores a run with its `started`: as this process's, unless it is a job for the given owner. */
  async create({ id, request, research, visitor, rechecks }: Order, jobOwner?: Owner): Promise<void> {
    const { store, log, owner } = this.parts;
    const { question, conversationId } = request;
    const { mode, engine } = research;
    const at = new Date().toISOString();
    const started = { type: 'started', id, conversationId, question, mode, engine, at } as const;
    try {
      await store.create(started, titleOf(question), jobOwner ?? owner, { visitor, rechecks, isJob: !!jobOwner });
    } catch (cause) {
      log.error({ err: cause }, 'Could not store a run');
      throw new AppError('not_saved', 'The question could not be saved. The disk may be full.', 503, { cause });
    }
  }

  /** Lists a run as in hand. Do so before the store has it as this process's, or it could be taken for abandoned. */
  hold(id: string, isJob = false): ActiveRun {
    const { store, log, watcher } = this.parts;
    const onUnsaved = (): void => {
      this.unsaved.add(id);
      this.followers.wake(id);
    };
    const run = new ActiveRun(id, { store, log, isJob, onStored: (event) => this.announce(id, event), onUnsaved });
    // After a stall, a worker may be given a job that it thought it still had.
    void this.active.get(id)?.drop();
    this.active.set(id, run);
    watcher?.held(id);
    void run.ended.then(() => this.active.get(id) === run && this.active.delete(id) && watcher?.released(id));
    return run;
  }

  holds(id: string): boolean {
    return this.active.has(id);
  }

  /** Resolves when every run now in hand has ended. */
  async idle(): Promise<void> {
    await Promise.all([...this.active.values()].map((run) => run.ended));
  }

  /** Tells followers, here and elsewhere, that the run has a new event. */
  announce(id: string, event?: RunEvent): void {
    if (event) this.parts.watcher?.stored(id, event);
    this.followers.wake(id);
    this.parts.channel?.send('event', id);
  }

  /** Ends a run, whoever has it. */
  async end(id: string, ending: Ending): Promise<void> {
    // Even one in hand may have been taken over, and then this writes nothing.
    await this.active.get(id)?.end(ending);
    if (await this.parts.store.append(id, JSON.stringify(ending), statusAfter(ending))) this.announce(id, ending);
  }

  follow(id: string, after: number, signal?: AbortSignal): AsyncGenerator<StoredEvent> {
    return this.followers.follow(id, after, signal);
  }

  async close(): Promise<void> {
    clearInterval(this.poll);
    await Promise.all([this.upkeep.stop(), ...[...this.active.values()].map((run) => run.end(INTERRUPTED))]);
    this.followers.close();
  }

  private readOthersAgain(): void {
    for (const id of this.followers.followed()) if (!this.active.has(id)) this.followers.wake(id);
  }

  /** Another process may have stopped it, deleted it or taken it over. */
  private async dropIfLost(id: string): Promise<void> {
    const run = this.active.get(id);
    if (!run?.begun || this.isOurs(await this.parts.store.state(id))) return;
    await run.drop();
    this.followers.wake(id);
  }

  private isOurs(state: RunState | undefined): boolean {
    return state?.status === 'running' && isSame(state.owner, this.parts.owner);
  }

  private async keepUp(): Promise<void> {
    const { store, owner } = this.parts;
    const now = new Date();
    if (this.active.size) await store.renew(owner, now);
    const running = new Map((await store.running()).map((state) => [state.id, state]));
    for (const id of this.active.keys()) if (!this.isOurs(running.get(id))) await this.dropIfLost(id);
    for (const id of this.unsaved) if (!running.has(id)) this.unsaved.delete(id);
    for (const state of running.values()) {
      if (!state.isJob && !this.holds(state.id) && isAbandoned(state, owner, now))
        await this.end(state.id, this.unsaved.has(state.id) ? NOT_SAVED : INTERRUPTED);
    }
  }
}

function titleOf(question: string): string {
  const characters = [...question.replace(/\s+/g, ' ')];
  if (characters.length <= MAX_TITLE_LENGTH) return characters.join('');
  return `${characters.slice(0, MAX_TITLE_LENGTH - 1).join('')}…`;
}
