interface Call {
  result: Promise<unknown>;
  controller: AbortController;
  callers: number;
}

export type ShareCall = <Value>(
  key: string,
  signal: AbortSignal,
  work: (controller: AbortController) => Promise<Value>,
) => Promise<Value>;

/** Does the work once for all who ask for a key at the same time, and aborts it when the last of them has left. */
export function createSharedCalls(): ShareCall {
  const calls = new Map<string, Call>();

  function forget(key: string, controller: AbortController): void {
    if (calls.get(key)?.controller === controller) calls.delete(key);
  }

  function start(key: string, work: (controller: AbortController) => Promise<unknown>): Call {
    const controller = new AbortController();
    const call = { controller, callers: 0, result: work(controller).finally(() => forget(key, controller)) };
    calls.set(key, call);
    return call;
  }

  return <Value>(key: string, signal: AbortSignal, work: (controller: AbortController) => Promise<Value>) =>
    new Promise<Value>((resolve, reject) => {
      signal.throwIfAborted();
      const call = calls.get(key) ?? start(key, work);
      call.callers += 1;
      // A derived signal, because a run's own would warn of a leak past ten listeners.
      const own = AbortSignal.any([signal]);
      function leave(): void {
        reject(signal.reason);
        if (--call.callers > 0) return;
        forget(key, call.controller);
        call.controller.abort(signal.reason);
      }
      own.addEventListener('abort', leave, { once: true });
      call.result
        .then((value) => resolve((call.callers > 1 ? structuredClone(value) : value) as Value), reject)
        .finally(() => own.removeEventListener('abort', leave));
    });
}
