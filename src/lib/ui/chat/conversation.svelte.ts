import { emptyRun } from '$lib/domain/reducer';
import { failureOf, fetchConversation, isMissing } from './api';
import { Turn } from './turn.svelte';

export class Conversation {
  turns: Turn[] = $state.raw([]);
  status: 'loading' | 'ready' | 'missing' | 'failed' = $state('loading');
  problem = $state('');

  constructor(readonly id: string) {}

  /** The turn that is being researched, if there is one. */
  get active(): Turn | undefined {
    return this.turns.findLast((turn) => turn.running);
  }

  async load(): Promise<void> {
    this.status = 'loading';
    try {
      const { runs } = await fetchConversation(this.id);
      this.turns = runs.map(Turn.restore);
      this.status = 'ready';
    } catch (error) {
      this.problem = failureOf(error).message;
      this.status = isMissing(error) ? 'missing' : 'failed';
    }
  }

  ask(question: string): void {
    if (this.active) return;
    const turn = new Turn(emptyRun(question));
    // A question that the server never took is no part of the conversation.
    this.turns = [...this.turns.filter(({ run }) => run.id), turn];
    this.status = 'ready';
    void turn.start(this.id);
  }
}
