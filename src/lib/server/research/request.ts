import type { RunEvent } from '$lib/domain/events';
import type { Limits } from '$lib/domain/limits';
import type { ModelChoice } from '$lib/domain/models';
import type { Mode, Run } from '$lib/domain/run';

export interface ResearchRequest {
  question: string;
  conversationId?: string;
  mode?: Mode;
  /** It may hold a visitor's key, so a request is never stored or logged. */
  model?: ModelChoice;
  /** Use the sample library and no network. */
  offline?: boolean;
  limits?: Limits;
  /** A finished run to ask again, past every cache, saying what has changed. */
  previous?: Run;
  /** The conversation's earlier runs, oldest first. */
  history: Run[];
}

/** A run that is ready to start. */
export interface Research {
  mode: Mode;
  engine: string;
  /**
   * Emits everything between `started` and the end, and last `complete` or `failed`. When the signal aborts, it
   * rejects with the signal's reason.
   */
  run(emit: (event: RunEvent) => void, signal: AbortSignal): Promise<void>;
}

export interface Researcher {
  prepare(request: ResearchRequest): Research;
}
