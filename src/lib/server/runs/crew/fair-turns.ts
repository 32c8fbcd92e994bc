import { shareOf, TryLater } from '../try-later';

/** A queue is served round by round, and a caller has one run in each round. */
export interface Turn {
  caller: string;
  round: number;
}

const RETRY_AFTER_SECONDS = 30;
/** How often places are worked out again. */
export const PLACES_MS = 1000;

/**
 * The round of a caller's next run, given those that wait, in order. Nobody joins the round that is being served, so it
 * ends however many keep coming. Throws if there is no room.
 */
export function nextRound(waiting: Turn[], caller: string, queueLength: number): number {
  const own = waiting.filter((turn) => turn.caller === caller);
  if (waiting.length >= queueLength) throw full('The server is busy, and its queue is full.');
  if (own.length >= shareOf(queueLength)) throw full('The queue has no room for more questions from your address.');
  return ((own.at(-1) ?? waiting[0])?.round ?? -1) + 1;
}

const full = (problem: string): TryLater =>
  new TryLater('queue_full', `${problem} Try again in half a minute.`, 503, RETRY_AFTER_SECONDS);

/** Each telling is a stored event, so far back in a queue only a change of a fifth is worth one. */
export function isWorthTelling(place: number, told: number | undefined): boolean {
  return told === undefined || Math.abs(place - told) >= told / 5;
}
