/**
 * ONNX Runtime aborts the whole process if its thread is ended inside native code, which both `terminate()` and
 * `process.exit()` would do. The worker passes through this gate around such code, and the owner shuts it first.
 */
export interface Gate {
  /** Once the gate is shut, parks the thread where it can safely be ended. */
  enter(): void;
  leave(): void;
  /** Blocks until the worker is outside, since an exit handler cannot await. */
  shut(): void;
}

export const createGateMemory = (): SharedArrayBuffer => new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT);

/** Runs in the worker from its own source text, under the rules that `worker.ts` gives. */
export function createGate(memory: SharedArrayBuffer): Gate {
  const SHUT = 0;
  const INSIDE = 1;
  const LONGEST_WAIT_MS = 3000;
  const cells = new Int32Array(memory);
  return {
    enter() {
      Atomics.store(cells, INSIDE, 1);
      if (!Atomics.load(cells, SHUT)) return;
      this.leave();
      Atomics.wait(cells, SHUT, 1);
    },
    leave() {
      Atomics.store(cells, INSIDE, 0);
      Atomics.notify(cells, INSIDE);
    },
    shut() {
      Atomics.store(cells, SHUT, 1);
      Atomics.wait(cells, INSIDE, 1, LONGEST_WAIT_MS);
    },
  };
}
