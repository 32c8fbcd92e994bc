import type { RunEvent } from '$lib/domain/events';
import type { Phase } from '$lib/domain/run';
import type { ResearchContext } from './open';
import { takeTurn } from '$lib/server/thread';

const AGENTS: Record<Phase, string> = {
  searching: 'Search',
  judging: 'Judge',
  hypothesizing: 'Hypothesis',
  analyzing: 'Analysis',
  reporting: 'Report',
};

/** Tells the reader what a run is doing, and pauses the run so that the news gets out. */
export class Progress {
  /** Why the next steps are taken, for the timeline of advanced mode. */
  reason: string | undefined = 'Every question opens with a broad search.';

  constructor(
    private readonly context: Pick<ResearchContext, 'mode' | 'emit' | 'signal'>,
    private readonly round: () => number,
  ) {}

  async step(type: Phase, message: string): Promise<void> {
    this.context.signal.throwIfAborted();
    const who = this.context.mode === 'advanced' && { agent: AGENTS[type], reason: this.reason };
    this.publish({ type, round: this.round(), message, ...who });
    // The step may hold the thread, so its event must get out first.
    await this.takeTurn();
  }

  publish(event: RunEvent | undefined): void {
    if (event) this.context.emit(event);
  }

  async takeTurn(): Promise<void> {
    await takeTurn();
    this.context.signal.throwIfAborted();
  }
}
