import type { FinishReason, UIMessageChunk } from 'ai';
import type { RunEvent } from '$lib/domain/events';
import type { App } from '$lib/server/app';
import type { StoredEvent } from '$lib/server/store/run-store';
import { frame, sseResponse } from './sse';

const FINISH_REASONS: Partial<Record<RunEvent['type'], FinishReason>> = {
  complete: 'stop',
  stopped: 'stop',
  failed: 'error',
};

/** A run as the AI SDK's UI message stream. */
export function streamChat({ runs, log }: App, runId: string): Response {
  return sseResponse(
    async function* (signal) {
      for await (const chunk of chatChunks(runId, runs.follow(runId, 0, signal))) yield frame(chunk);
      yield 'data: [DONE]\n\n';
    },
    log,
    { 'x-vercel-ai-ui-message-stream': 'v1' },
  );
}

/** Every event travels as a data part. The answer also travels as text, for clients that know nothing of events. */
export async function* chatChunks(runId: string, events: AsyncIterable<StoredEvent>): AsyncGenerator<UIMessageChunk> {
  let id = 'answer';
  let written = '';
  let last: RunEvent['type'] | undefined;
  yield { type: 'start', messageId: runId };
  for await (const { number, event } of events) {
    yield { type: `data-${event.type}`, id: String(number), data: event, transient: true };
    last = event.type;
    if (event.type === 'restarted' && written) {
      // The draft that was broken off can't be taken back, so the new one is a part of its own.
      yield { type: 'text-delta', id, delta: `\n\n${event.notice.message}\n\n` };
      yield { type: 'text-end', id };
      id = `answer-${number}`;
      written = '';
    }
    const delta = textToAdd(event, written);
    if (!delta) continue;
    if (!written) yield { type: 'text-start', id };
    yield { type: 'text-delta', id, delta };
    written += delta;
  }
  if (written) yield { type: 'text-end', id };
  yield { type: 'finish', finishReason: (last && FINISH_REASONS[last]) ?? 'other' };
}

function textToAdd(event: RunEvent, written: string): string {
  const gap = written && '\n\n';
  if (event.type === 'text') return event.markdown;
  if (event.type === 'failed') return gap + event.error.message;
  if (event.type !== 'complete') return '';
  const { markdown } = event.report;
  // Text that has been sent can't be taken back, so a report that departs from its draft follows it whole.
  return markdown.startsWith(written.trimEnd()) ? markdown.slice(written.length) : gap + markdown;
}
