import { AppError } from '$lib/domain/errors';
import type { Run } from '$lib/domain/run';
import type { SharedReport } from '$lib/domain/shared-report';
import type { Visitor } from '$lib/server/store/conversation-store';
import type { ShareStore } from '$lib/server/store/share-store';
import { newId } from './ids';
import type { Runs } from './runs';
import { sharedReport } from './shared-report';

/** Links that let anyone read one report. A link's token says nothing of the run's id, which would let them change it. */
export class Shares {
  constructor(
    private readonly store: ShareStore,
    private readonly runs: Runs,
  ) {}

  /** Gives the run's token, making one if it has none. */
  async create(runId: string, visitor: Visitor): Promise<string | undefined> {
    const { status } = await this.runs.as(visitor).state(runId);
    if (status !== 'complete') throw new AppError('not_shareable', 'Only a finished report can be shared.', 409);
    await this.store.create(runId, newId(), new Date().toISOString());
    return this.store.tokenOf(runId);
  }

  async tokenOf(runId: string, visitor: Visitor): Promise<string | undefined> {
    await this.runs.as(visitor).state(runId);
    return this.store.tokenOf(runId);
  }

  /** For good: sharing again makes another token. */
  async revoke(runId: string, visitor: Visitor): Promise<void> {
    await this.runs.as(visitor).state(runId);
    await this.store.delete(runId);
  }

  /** The whole run, which holds more than its link may show. */
  async runOf(token: string): Promise<Run | undefined> {
    const share = await this.store.find(token);
    return share && this.runs.as(share.visitor).get(share.runId);
  }

  /** The shared report as it now stands. */
  async read(token: string): Promise<SharedReport | undefined> {
    const run = await this.runOf(token);
    return run?.report ? sharedReport(run, run.report) : undefined;
  }
}
