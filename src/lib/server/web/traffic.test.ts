import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { setResponse } from '@sveltejs/kit/node';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createLog } from '$lib/server/log';
import { frame, sseResponse } from './sse';
import { Traffic } from './traffic';

const STALL_MS = 200;

async function stream(frames) {
  const traffic = new Traffic({ MAX_STREAMS: 2 }, { callerAt: (address) => address }, STALL_MS);
  const server = createServer((request, response) => {
    traffic.receive(request, response).holdStream();
    void setResponse(response, sseResponse(frames, createLog('silent')));
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const [response] = await once(get(`http://127.0.0.1:${server.address().port}`), 'response');
  return { traffic, response: response.on('error', () => {}) };
}

describe('a stream', () => {
  it('makes no more for a stalled reader than the connection holds, and then drops it', async () => {
    let megabytes = 0;
    let released = false;
    const { traffic } = await stream(async function* () {
      try {
        for (; megabytes < 200; megabytes++) yield frame({ text: 'a'.repeat(2 ** 20) });
      } finally {
        released = true;
      }
    });
    await vi.waitUntil(() => released && traffic.openStreams === 0, { timeout: 20_000 });
    expect(megabytes).toBeLessThan(50);
  });

  it('keeps a reader who only has nothing to read', async () => {
    const { response } = await stream(async function* () {
      yield frame({}, 1);
      await sleep(STALL_MS * 3);
      yield frame({}, 2);
    });
    expect(Buffer.concat(await response.toArray()).toString()).toBe(frame({}, 1) + frame({}, 2));
  });
});
