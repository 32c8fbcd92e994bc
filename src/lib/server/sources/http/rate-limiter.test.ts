import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createRateLimiter } from './rate-limiter';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const { signal } = new AbortController();
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function sendingTimes(connectMs, replyMs) {
  const limiter = createRateLimiter({ requests: 3, perMs: 1000 });
  const start = performance.now();
  const times = connectMs.map(async (ms) => {
    const permit = await limiter.acquire(signal);
    if (ms) await wait(ms);
    permit.sent();
    const sentAt = performance.now() - start;
    await wait(replyMs).then(permit.done);
    return sentAt;
  });
  await vi.runAllTimersAsync();
  return Promise.all(times);
}

it('lets a burst go at once, and the next a window and a margin later', async () => {
  expect(await sendingTimes([0, 0, 0, 0, 0, 0, 0], 300)).toEqual([0, 0, 0, 1120, 1120, 1120, 2240]);
});

it('needs no margin beyond a reply', async () => {
  expect(await sendingTimes([0, 0, 0, 0], 10)).toEqual([0, 0, 0, 1010]);
});

it('counts from when a slow connection opened', async () => {
  expect(await sendingTimes([500, 500, 500, 0], 300)).toEqual([500, 500, 500, 1620]);
});

it('serves urgent callers first, and forgets one who left', async () => {
  const limiter = createRateLimiter({ requests: 1, perMs: 1000 });
  const held = await limiter.acquire(signal);
  const order = [];
  const leaver = new AbortController();
  const ask = (name, ...how) =>
    limiter.acquire(...how).then(
      (permit) => [order.push(name), permit.done()],
      () => {},
    );
  const all = [ask('plain', signal), ask('left', leaver.signal), ask('urgent', signal, true)];
  leaver.abort();
  held.done();
  await Promise.all(all);
  expect(order).toEqual(['urgent', 'plain']);
});
