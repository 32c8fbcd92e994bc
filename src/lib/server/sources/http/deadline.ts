const STEP_MS = 250;

/**
 * Calls `onTimeUp` after `ms`, and gives a function that cancels it. It counts in short steps, so that a stretch in
 * which this process was too busy to read a reply is not held against the service.
 */
export function startDeadline(ms: number, onTimeUp: () => void): () => void {
  let timer: NodeJS.Timeout;
  function wait(left: number): void {
    timer = setTimeout(() => (left > STEP_MS ? wait(left - STEP_MS) : onTimeUp()), Math.min(left, STEP_MS));
  }
  wait(ms);
  return () => clearTimeout(timer);
}
