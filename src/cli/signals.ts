import { counted } from '$lib/domain/words';
import type { Runs } from '$lib/server/runs/runs';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** npm passes on a Ctrl-C that the terminal has already sent, so one press can arrive twice. */
const ECHO_MS = 1000;

/** Resolves when the process is asked to end. Asking again ends it at once. */
export function askedToEnd(): Promise<void> {
  return new Promise((resolve) => {
    let firstAt: number | undefined;
    const onSignal = () => {
      firstAt ??= performance.now();
      if (performance.now() - firstAt > ECHO_MS) process.exit(1);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, onSignal);
  });
}

/** Lets the runs under way finish, and says why the process is still there. */
export function drain(runs: Runs, seconds: number): Promise<void> {
  const { running } = runs.load();
  if (running && seconds) {
    console.log(
      `Waiting up to ${seconds} s for ${counted(running, 'run')} to finish. A second signal ends this at once.`,
    );
  }
  return runs.close(seconds * 1000);
}
