import { hostname } from 'node:os';
import type { Owner, RunState } from '$lib/server/store/run-store';

/** An owner that has been silent for this long is taken for dead, wherever it ran. */
const LEASE_MS = 60_000;

export function thisProcess(): Owner {
  return { host: hostname(), pid: process.pid };
}

export function isSame(one: Owner, other: Owner): boolean {
  return one.host === other.host && one.pid === other.pid;
}

/**
 * Whether nobody is at work on a running run that `self` is not working on. Such a run with our own process id is
 * from before a restart: in a container the id is the same each time.
 */
export function isAbandoned({ owner, heardAt }: RunState, self: Owner, now: Date, leaseMs = LEASE_MS): boolean {
  if (now.getTime() - heardAt.getTime() > leaseMs) return true;
  return owner.host === self.host && (owner.pid === self.pid || !isAlive(owner.pid));
}

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
