import type { Correction } from '$lib/domain/correction';
import type { Run } from '$lib/domain/run';
import { reviseRun } from '$lib/server/research/revise';
import type { Visitor } from '$lib/server/store/conversation-store';
import type { RunState, RunStore, StoredEvent } from '$lib/server/store/run-store';
import { isOpenTo, noSuch } from './access';
import type { Allowance } from './allowance';
import type { Crew, Load } from './crew/crew';
import { STOPPED } from './endings';
import { newId } from './ids';
import type { Preparer } from './preparer';
import { checkRecheckable } from './recheck';
import type { RunReader } from './run-reader';
import type { RunRequest } from './run-request';
import type { Runner } from './runner';
import type { Shutdown } from './shutdown';

interface Parts {
  store: RunStore;
  reader: RunReader;
  preparer: Preparer;
  runner: Runner;
  crew: Crew;
  allowance: Allowance;
  shutdown: Shutdown;
}

/**
 * The runs that one visitor may reach. It is the only way to a run, so no route, tool or command can skip the check.
 * As opened it is nobody's, and reaches only what was begun without a cookie.
 */
export class Runs {
  constructor(
    private readonly parts: Parts,
    private readonly visitor?: Visitor,
    private readonly caller?: string,
  ) {}

  /** The runs that it starts are counted against the caller, and take that caller's turns. */
  as(visitor: Visitor, caller?: string): Runs {
    return new Runs(this.parts, visitor, caller);
  }

  get allowance(): Allowance {
    return this.parts.allowance;
  }

  get draining(): boolean {
    return this.parts.shutdown.begun;
  }

  load(): Load {
    return this.parts.crew.load();
  }

  /** Resolves once `started` is stored. A conversation that does not exist yet is created under the given id. */
  async start({ recheck, ...asked }: RunRequest): Promise<{ id: string; conversationId: string }> {
    const { store, reader, preparer, crew, allowance, shutdown } = this.parts;
    const { visitor, caller } = this;
    const checked = recheck === undefined ? undefined : await this.state(recheck);
    const previous = checked && checkRecheckable(await reader.logged(checked.id));
    const conversationId = asked.conversationId ?? previous?.conversationId ?? newId();
    const request = { ...asked, question: previous?.question ?? asked.question, conversationId };
    const earlier = await store.conversations.find(conversationId);
    if (earlier && !isOpenTo(earlier, visitor)) throw noSuch('conversation');

    await allowance.spend(caller);
    try {
      const id = newId();
      const research = await preparer.prepare(request, earlier?.runIds ?? [], checked);
      shutdown.throwIfBegun();
      await crew.take({ id, request, research, visitor, caller: caller ?? '', rechecks: recheck });
      return { id, conversationId };
    } catch (error) {
      await allowance.refund(caller);
      throw error;
    }
  }

  /** Stops the work. A run that has already ended stays as it is. */
  async stop(id: string): Promise<Run> {
    await this.state(id);
    await this.parts.runner.end(id, STOPPED);
    return this.get(id);
  }

  /** The run so far, under the reader's corrections. */
  async get(id: string): Promise<Run> {
    return this.parts.reader.current(await this.state(id));
  }

  async state(id: string): Promise<RunState> {
    const state = await this.parts.store.state(id);
    if (!state) this.forget(id);
    if (!state || !isOpenTo(state, this.visitor)) throw noSuch('run');
    return state;
  }

  /** Yields the events numbered above `after`, then each new one, until the last or until the signal aborts. */
  async *follow(id: string, after = 0, signal?: AbortSignal): AsyncGenerator<StoredEvent> {
    await this.state(id);
    yield* this.parts.runner.follow(id, after, signal);
  }

  /** Replaces all of a run's corrections. With none, the run is as its log has it. */
  async correct(id: string, corrections: Correction[]): Promise<Run> {
    const { store, reader } = this.parts;
    const { rechecks } = await this.state(id);
    if (corrections.length) {
      // The earlier run may have been in a conversation that is gone.
      const previous = rechecks && (await store.state(rechecks)) ? await reader.logged(rechecks) : undefined;
      await store.revisions.put(id, newId(), await reviseRun(await reader.logged(id), corrections, previous));
    } else await store.revisions.delete(id);
    return this.get(id);
  }

  /** Drops what this process holds of a run that has been deleted. */
  forget(id: string): void {
    this.parts.reader.forget(id);
  }

  /**
   * Refuses new runs, and gives those under way so long to finish. Then a job is handed back, and any other run ends as
   * interrupted.
   */
  close(graceMs = 0): Promise<void> {
    return this.parts.shutdown.begin(graceMs);
  }
}
