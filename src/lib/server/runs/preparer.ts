import { AppError } from '$lib/domain/errors';
import type { Research, Researcher } from '$lib/server/research/request';
import type { RunState, RunStore } from '$lib/server/store/run-store';
import { noSuch } from './access';
import type { Order } from './crew/crew';
import type { JobOptions } from './crew/job';
import { sayingUncorrected } from './recheck';
import type { RunReader } from './run-reader';

export const MAX_TURNS = 500;
/** How far back a follow-up can refer. */
const TURNS_REMEMBERED = 20;

/** Makes a run ready to start from what is stored, in the same way in a web process and in a worker. */
export class Preparer {
  constructor(
    private readonly store: RunStore,
    private readonly reader: RunReader,
    private readonly researcher: Researcher,
  ) {}

  /** `checked` is the run that it asks again. */
  async prepare(request: Order['request'], earlierIds: string[], checked?: RunState): Promise<Research> {
    if (earlierIds.length >= MAX_TURNS) {
      const message = `A conversation holds at most ${MAX_TURNS} questions. Start a new one.`;
      throw new AppError('conversation_full', message, 409);
    }
    const recent = earlierIds.slice(-TURNS_REMEMBERED);
    const history = await Promise.all(recent.map(async (id) => this.reader.current(await this.state(id))));
    const previous = checked && (await this.reader.logged(checked.id));
    const research = this.researcher.prepare({ ...request, previous, history });
    return checked?.revisionId ? sayingUncorrected(research) : research;
  }

  async prepareStored(id: string, options: JobOptions): Promise<Research> {
    const { conversationId, rechecks } = await this.state(id);
    const { question } = await this.reader.logged(id);
    const runIds = (await this.store.conversations.find(conversationId))?.runIds ?? [];
    const checked = rechecks === undefined ? undefined : await this.state(rechecks);
    return this.prepare({ ...options, question, conversationId }, runIds.slice(0, runIds.indexOf(id)), checked);
  }

  private async state(id: string): Promise<RunState> {
    const state = await this.store.state(id);
    if (!state) throw noSuch('run');
    return state;
  }
}
