import type { Job } from '$lib/server/store/postgres/job-store';
import type { RunState } from '$lib/server/store/run-store';
import { INTERRUPTED, RESTARTED } from '../endings';
import { isAbandoned } from '../owner';
import type { JobParts } from './job';

/** A worker speaks for its runs every two seconds. */
const LEASE_MS = 10_000;

/**
 * Puts back the jobs of lost workers, and deletes those whose runs have ended. Any number of processes may do it at
 * once. Gives the jobs that still wait, in order.
 */
export async function recoverJobs(parts: JobParts): Promise<Job[]> {
  const { jobs, store, runner, channel, log } = parts;
  // Taken first, or a pause in this process would make everyone else look silent.
  const now = new Date();
  // A run is stored before its job, so with the reads in this order a job with no running run is finished.
  const listed = await jobs.list();
  const running = new Map((await store.running()).map((run) => [run.id, run]));
  await jobs.delete(listed.filter(({ id }) => !running.has(id)).map(({ id }) => id));

  const byId = new Map(listed.map((job) => [job.id, job]));
  for (const run of running.values()) {
    const job = byId.get(run.id);
    if (!run.isJob || runner.holds(run.id) || !isLost(run, job, parts, now)) continue;
    if (job?.state !== 'taken' || job.isLastTry) await runner.end(run.id, INTERRUPTED);
    else if (await jobs.restart(run, RESTARTED)) {
      log.warn({ run: run.id }, 'A run lost its worker, and starts again');
      runner.announce(run.id);
      channel.send('job');
    }
  }
  return listed.filter(({ id, state }) => state === 'waiting' && running.has(id));
}

function isLost(run: RunState, job: Job | undefined, { owner }: JobParts, now: Date): boolean {
  if (job?.state === 'waiting') return false;
  // A job that has just been taken may not have been claimed yet, and one that is missing may be on its way.
  const heardAt = new Date(Math.max(run.heardAt.getTime(), job?.takenAt?.getTime() ?? 0));
  if (!job) return now.getTime() - heardAt.getTime() > LEASE_MS;
  return isAbandoned({ ...run, heardAt }, owner, now, LEASE_MS);
}
