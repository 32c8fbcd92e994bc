import type { Run } from '$lib/domain/run';

/** Times are ISO 8601 text in UTC, which sorts and compares alike in every database. */
export interface Tables {
  conversations: { id: string; title: string; created_at: string };
  runs: {
    id: string;
    conversation_id: string;
    /** Its place in the conversation, from 1. */
    turn: number;
    status: Run['status'];
    last_event: number;
    created_at: string;
    owner_host: string;
    owner_pid: number;
    /** When its owner last said that it was still at work. */
    heard_at: string;
  };
  events: { run_id: string; number: number; body: string };
}
