import type { Attachment } from '$lib/domain/attachment';
import type { Limits } from '$lib/domain/limits';
import { emptyRun } from '$lib/domain/reducer';
import type { Run } from '$lib/domain/run';
import { modelSettings } from '$lib/ui/settings/model-settings.svelte';
import { failureOf, isMissing } from '$lib/ui/shell/request';
import { fetchConversation, type RunOptions } from './api';
import { Attachments } from './attachments.svelte';
import { Turn } from './turn.svelte';

export class Conversation {
  turns: Turn[] = $state.raw([]);
  status: 'loading' | 'ready' | 'missing' | 'failed' = $state('loading');
  problem = $state('');
  readonly attachments: Attachments;

  /** The limits that the reader last set, and how many turns there were then. */
  #chosen: { limits: Limits; after: number } = $state.raw({ limits: {}, after: 0 });

  constructor(readonly id: string) {
    this.attachments = new Attachments(id);
  }

  /** What the next question is limited to: the last search's limits, typed ones included, or those set since. */
  get limits(): Limits {
    const { limits, after } = this.#chosen;
    const searched = this.turns.slice(after).findLast(({ run }) => run.sources.length);
    const inForce = searched?.run.limits ?? limits;
    return this.attachments.files.length ? inForce : { ...inForce, attachedOnly: undefined };
  }

  limit(change: Limits): void {
    const after = this.turns.filter(({ run, running }) => run.id || running).length;
    this.#chosen = { limits: { ...this.limits, ...change }, after };
  }

  async detach(file: Attachment): Promise<void> {
    await this.attachments.remove(file);
    // Or the limit would come back with the next file.
    if (!this.attachments.files.length) this.limit({ attachedOnly: undefined });
  }

  /** The turn that is being researched, if there is one. */
  get active(): Turn | undefined {
    return this.turns.findLast((turn) => turn.running);
  }

  async load(): Promise<void> {
    this.status = 'loading';
    try {
      const [{ runs }] = await Promise.all([fetchConversation(this.id), this.attachments.load()]);
      this.turns = runs.map(Turn.restore);
      this.status = 'ready';
    } catch (error) {
      this.problem = failureOf(error).message;
      this.status = isMissing(error) ? 'missing' : 'failed';
    }
  }

  ask(question: string): void {
    this.#start(question, { limits: this.limits });
  }

  recheck({ id, question }: Run): void {
    this.#start(question, { recheck: id });
  }

  #start(question: string, options: RunOptions): void {
    if (this.active) return;
    const turn = new Turn(emptyRun(question));
    // A question that the server never took is no part of the conversation.
    this.turns = [...this.turns.filter(({ run }) => run.id), turn];
    this.status = 'ready';
    void turn.start(this.id, { ...options, ...modelSettings.options });
  }
}
