/** A task that is done at intervals and on demand, but never twice at once. */
export interface Repeating {
  /** Does it now, or again when the one under way has ended. Never rejects. */
  now(): Promise<void>;
  /** Resolves when the one under way has ended. */
  stop(): Promise<void>;
}

export function repeat(everyMs: number, task: () => Promise<void>, onError: (error: unknown) => void): Repeating {
  let current: Promise<void> | undefined;
  let wanted = false;
  let stopped = false;
  const run = async (): Promise<void> => {
    do {
      wanted = false;
      await task().catch(onError);
    } while (wanted && !stopped);
    current = undefined;
  };
  const now = async (): Promise<void> => {
    wanted = true;
    if (!stopped) await (current ??= run());
  };
  const timer = setInterval(() => void (current ?? now()), everyMs).unref();
  return {
    now,
    async stop() {
      stopped = true;
      clearInterval(timer);
      await current;
    },
  };
}
