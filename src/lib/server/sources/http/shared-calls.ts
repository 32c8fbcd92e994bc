import { setMaxListeners } from 'node:events';

interface Call {
  result: Promise<unknown>;
  controller: AbortController;
  callers: number;
}

export interface SharedCalls {
  share<Value>(key: string, signal: AbortSignal, work: (controller: AbortController) => Promise<Value>): Promise<Value>;
  has(key: string): boolean;
}

/** Does the work once for all who ask for a key at the same time, and aborts it when the last of them has left. */
export function createSharedCalls(): SharedCalls {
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

  const share = <Value>(key: string, signal: AbortSignal, work: (controller: AbortController) => Promise<Value>) =>
    new Promise<Value>((resolve, reject) => {
      signal.throwIfAborted();
      const call = calls.get(key) ?? start(key, work);
      call.callers += 1;
      // A round's requests all listen to one signal, which is no leak.
      setMaxListeners(0, signal);
      function leave(): void {
        reject(signal.reason);
        if (--call.callers > 0) return;
        forget(key, call.controller);
        call.controller.abort(signal.reason);
      }
      signal.addEventListener('abort', leave, { once: true });
      // Each caller gets its own copy, which also lets go of the reply that a parsed string is a slice of.
      call.result
        .then((value) => resolve(structuredClone(value) as Value), reject)
        .finally(() => signal.removeEventListener('abort', leave));
    });

  return { share, has: (key) => calls.has(key) };
}
