import { setTimeout as sleep } from 'node:timers/promises';

const SPARE_PAUSE_MS = 2;
/** Module state, because a process has one thread whatever else it has several of. */
const waiting: (() => void)[] = [];

function wakeNext(): void {
  waiting.shift()?.();
  if (waiting.length) setImmediate(wakeNext);
}

/**
 * Waits for a turn at the thread. One waiter goes in each turn of the event loop, so however many runs are at work,
 * a request or a reply waits for only one stretch of it.
 */
export function takeTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) setImmediate(wakeNext);
  });
}

/** Waits until nobody else wants the thread, or the signal has aborted. */
export async function takeSpareTurn(signal: AbortSignal): Promise<void> {
  do await sleep(SPARE_PAUSE_MS);
  while (waiting.length && !signal.aborted);
}

/** Takes items off the front of a list for as long as a stretch lasts, and always at least one. */
export function* during<Item>(ms: number, items: Item[]): Generator<Item> {
  const end = performance.now() + ms;
  do yield* items.splice(0, 1);
  while (items.length && performance.now() < end);
}
