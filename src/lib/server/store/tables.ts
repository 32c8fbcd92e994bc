import type { Run } from '$lib/domain/run';
import type { AttachmentTables } from './attachment-migration';
import type { QueueTables } from './queue-migration';

/** Times are ISO 8601 text in UTC, which sorts and compares alike in every database. */
export interface Tables extends AttachmentTables, QueueTables {
  conversations: {
    id: string;
    /** The hash of the cookie that it was begun with. */
    visitor: string | null;
    title: string;
    title_key: string;
    created_at: string;
    updated_at: string;
  };
  runs: {
    id: string;
    conversation_id: string;
    /** Its place in the conversation, from 1. */
    turn: number;
    question_key: string;
    rechecks: string | null;
    status: Run['status'];
    last_event: number;
    created_at: string;
    owner_host: string;
    owner_pid: number;
    /** When its owner last said that it was still at work. */
    heard_at: string;
    /** 1 for a run that any worker may take, and take up again. */
    is_job: number;
  };
  revisions: { run_id: string; id: string; body: string };
  shares: { token: string; run_id: string; created_at: string };
  events: { run_id: string; number: number; body: string };
  /** What the host's key has paid for, by day. */
  model_usage: { day: string; tokens: number };
}
