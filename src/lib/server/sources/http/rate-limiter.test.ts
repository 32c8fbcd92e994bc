import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createRateLimiter } from './rate-limiter';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const { signal } = new AbortController();
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function sendingTimes(connectMs, replyMs, strict = false) {
  const limiter = createRateLimiter({ requests: 3, perMs: 1000, strict });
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

it('holds a place longer at a strict service when a slow reply may mean a late arrival', async () => {
  expect(await sendingTimes([0, 0, 0, 0], 300, true)).toEqual([0, 0, 0, 1120]);
  expect(await sendingTimes([0, 0, 0, 0], 900, true)).toEqual([0, 0, 0, 1720]);
  expect(await sendingTimes([0, 0, 0, 0], 9000, true)).toEqual([0, 0, 0, 9820]);
});
