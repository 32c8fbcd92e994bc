import type { ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Usage {
  cpuMs: number;
  /** The heap and buffers, after a collection. */
  heldMb: number;
  residentMb: number;
  peakMb: number;
}

/** What a process has printed so far. */
type Output = { stdout: string; stderr: string };

export const PROBE = new URL('./probe.js', import.meta.url);

export async function printed(line: RegExp, child: ChildProcess, output: Output): Promise<RegExpExecArray> {
  for (; ; await sleep(10)) {
    const match = line.exec(output.stdout);
    if (match) return match;
    if (child.exitCode !== null || child.signalCode) throw new Error(`The server has ended:\n${output.stderr}`);
  }
}

/** For a process that was started with the probe. */
export function usageOf(child: ChildProcess, output: Output): () => Promise<Usage> {
  let asked = 0;
  return async () => {
    child.kill('SIGUSR2');
    const [, usage = ''] = await printed(new RegExp(`^probe ${++asked} (.*)\n`, 'm'), child, output);
    return JSON.parse(usage);
  };
}
