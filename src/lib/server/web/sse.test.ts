import { once } from 'node:events';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createLog } from '$lib/server/log';
import { frame, HEARTBEAT, sseResponse } from './sse';

afterEach(() => vi.useRealTimers());

describe('an SSE response', () => {
  it('keeps an event on one line', () => {
    expect(frame({ text: 'a\n\ndata: b' }, 7)).toBe('id: 7\ndata: {"text":"a\\n\\ndata: b"}\n\n');
  });

  it('sends heartbeats while it waits, and leaves nothing behind when the client goes', async () => {
    vi.useFakeTimers();
    let released = false;
    const response = sseResponse(async function* (signal) {
      yield frame({});
      await once(signal, 'abort');
      released = true;
    }, createLog('silent'));
    const reader = response.body.getReader();
    const read = async () => new TextDecoder().decode((await reader.read()).value);

    expect(await read()).toBe(frame({}));
    await vi.advanceTimersByTimeAsync(15_000);
    expect(await read()).toBe(HEARTBEAT);
    await reader.cancel();
    expect([released, vi.getTimerCount()]).toEqual([true, 0]);
  });
});
