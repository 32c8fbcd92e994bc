import type { Research } from '$lib/server/research/request';
import type { Visitor } from '$lib/server/store/conversation-store';
import type { RunRequest } from '../run-request';

/** A run that has been asked for, and is not yet stored. */
export interface Order {
  id: string;
  /** It may hold a visitor's key. */
  request: Omit<RunRequest, 'recheck'> & { conversationId: string };
  research: Research;
  /** The hash of the address that asked. Callers take turns. */
  caller: string;
  visitor: Visitor;
  rechecks: string | undefined;
}

export interface Capacity {
  /** In each process. */
  atOnce: number;
  queueLength: number;
}

export interface Load {
  /** In this process. */
  running: number;
  /** With jobs, those of all processes. */
  waiting: number;
}

/** Who does the work of runs: this process, or whichever takes the job. */
export interface Crew {
  /** Stores the run, and sees that it is done in its turn. Throws, and stores nothing, when the queue is full. */
  take(order: Order): Promise<void>;
  load(): Load;
  /** Begins no more work in this process. */
  drain(): Promise<void>;
  /** Hands on what another process can finish. */
  close(): Promise<void>;
}
