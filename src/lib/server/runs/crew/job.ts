import type { ModelChoice } from '$lib/domain/models';
import type { Research } from '$lib/server/research/request';
import type { Channel } from '$lib/server/store/postgres/channel';
import type { JobStore } from '$lib/server/store/postgres/job-store';
import type { RunRequest } from '../run-request';
import type { Runner, RunnerParts } from '../runner';
import type { Capacity, Order } from './crew';

export type JobOptions = Pick<RunRequest, 'mode' | 'offline' | 'limits'> & { model?: Omit<ModelChoice, 'apiKey'> };

/** What a worker needs beyond the stored run. */
export interface JobData {
  caller: string;
  options: JobOptions;
}

export interface JobParts extends RunnerParts {
  channel: Channel;
  jobs: JobStore<JobData>;
  runner: Runner;
  capacity: Capacity;
  /** Makes a stored run ready to start. */
  prepare(id: string, options: JobOptions): Promise<Research>;
}

/** Each field is named, so that no key can come along. */
export function jobData({ caller, request: { mode, offline, limits, model } }: Order): JobData {
  return {
    caller,
    options: { mode, offline, limits, model: model && { provider: model.provider, model: model.model } },
  };
}
