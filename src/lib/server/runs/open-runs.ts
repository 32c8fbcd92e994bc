import type { Log } from '$lib/server/log';
import type { Researcher } from '$lib/server/research/request';
import type { Settings } from '$lib/server/settings';
import { AllowanceStore } from '$lib/server/store/allowance-store';
import type { Database } from '$lib/server/store/database';
import { Channel } from '$lib/server/store/postgres/channel';
import type { Owner, RunStore } from '$lib/server/store/run-store';
import { Allowance } from './allowance';
import type { Crew } from './crew/crew';
import type { JobParts } from './crew/job';
import { OwnCrew } from './crew/own-crew';
import { thisProcess } from './owner';
import { Preparer } from './preparer';
import { RunReader } from './run-reader';
import { Runner, type RunWatcher } from './runner';
import { Runs } from './runs';
import { Shutdown } from './shutdown';

/** On PostgreSQL, web processes hand their runs to workers. A command always does its own. */
export type Role = 'web' | 'worker' | 'command';

interface Dependencies {
  db: Database;
  store: RunStore;
  researcher: Researcher;
  log: Log;
  role?: Role;
  owner?: Owner;
  watcher?: RunWatcher;
}

const SPACE_RUNS_PER_HOUR = 60;

export async function openRuns(settings: Settings, dependencies: Dependencies): Promise<Runs> {
  const { DATABASE_URL, SPACE_ID, RUNS_PER_HOUR = SPACE_ID ? SPACE_RUNS_PER_HOUR : 0 } = settings;
  const { db, store, researcher, log, watcher, role = 'command', owner = thisProcess() } = dependencies;
  const capacity = { atOnce: settings.RUNS_AT_ONCE, queueLength: settings.QUEUE_LENGTH };
  const allowance = await Allowance.open(new AllowanceStore(db), RUNS_PER_HOUR);
  const channel = DATABASE_URL ? await Channel.open(db, DATABASE_URL, log) : undefined;
  const runner = await Runner.open({ store, log, owner, channel, watcher });
  const reader = new RunReader(store);
  const preparer = new Preparer(store, reader, researcher);

  let crew: Crew;
  if (channel && role !== 'command') {
    const { JobCrew } = await import('./crew/job-crew');
    const prepare: JobParts['prepare'] = (id, options) => preparer.prepareStored(id, options);
    crew = await JobCrew.open(db, { store, log, owner, channel, runner, capacity, prepare }, role === 'worker');
  } else crew = new OwnCrew(runner, capacity);

  return new Runs({ store, reader, preparer, runner, crew, allowance, shutdown: new Shutdown(crew, runner, channel) });
}
