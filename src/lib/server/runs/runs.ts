import type { Correction } from '$lib/domain/correction';
import type { Run } from '$lib/domain/run';
import type { Log } from '$lib/server/log';
import type { Researcher } from '$lib/server/research/request';
import { reviseRun } from '$lib/server/research/revise';
import type { Visitor } from '$lib/server/store/conversation-store';
import type { Owner, RunState, RunStore, StoredEvent } from '$lib/server/store/run-store';
import { isOpenTo, noSuch } from './access';
import { newId } from './ids';
import { checkRecheckable, sayingUncorrected } from './recheck';
import { RunReader } from './run-reader';
import type { RunRequest } from './run-request';
import { Runner } from './runner';

interface Dependencies {
  store: RunStore;
  researcher: Researcher;
  log: Log;
  owner: Owner;
}

/**
 * The runs that one visitor may reach. It is the only way to a run, so no route, tool or command can skip the check.
 * As opened it is nobody's, and reaches only what was begun without a cookie.
 */
export class Runs {
  private constructor(
    private readonly parts: Dependencies & { runner: Runner; reader: RunReader },
    private readonly visitor?: Visitor,
  ) {}

  static async open(dependencies: Dependencies): Promise<Runs> {
    const runner = await Runner.open(dependencies);
    return new Runs({ ...dependencies, runner, reader: new RunReader(dependencies.store) });
  }

  as(visitor: Visitor): Runs {
    return new Runs(this.parts, visitor);
  }

  /** Resolves once `started` is stored. A conversation that does not exist yet is created under the given id. */
  async start({ recheck, ...request }: RunRequest): Promise<{ id: string; conversationId: string }> {
    const { store, researcher, runner, reader } = this.parts;
    const checked = recheck === undefined ? undefined : await this.state(recheck);
    const previous = checked && checkRecheckable(await reader.logged(checked.id));
    const question = previous?.question ?? request.question;
    const conversationId = request.conversationId ?? previous?.conversationId ?? newId();

    const earlier = await store.conversations.find(conversationId);
    if (earlier && !isOpenTo(earlier, this.visitor)) throw noSuch('conversation');
    const history = await Promise.all(earlier?.runIds.map((id) => this.get(id)) ?? []);

    const prepared = researcher.prepare({ ...request, question, conversationId, previous, history });
    const research = checked?.revisionId ? sayingUncorrected(prepared) : prepared;
    const id = await runner.start(research, { question, conversationId, visitor: this.visitor, rechecks: recheck });
    return { id, conversationId };
  }

  /** Stops the work. A run that has already ended stays as it is. */
  async stop(id: string): Promise<Run> {
    await this.state(id);
    await this.parts.runner.stop(id);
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

  /** Refuses new runs, and ends this process's own as interrupted. */
  close(): Promise<void> {
    return this.parts.runner.close();
  }
}
