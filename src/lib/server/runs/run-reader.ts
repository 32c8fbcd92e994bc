import { LRUCache } from 'lru-cache';
import { reduce, replay } from '$lib/domain/reducer';
import type { Run } from '$lib/domain/run';
import type { RunState, RunStore } from '$lib/server/store/run-store';
import { noSuch } from './access';

interface Ended {
  logged: Run;
  revised?: { id: string; run: Run };
}

/** Turns logs into runs, and spares each follow-up and reload a replay of the whole conversation. */
export class RunReader {
  /** Sized in records. */
  private readonly ended = new LRUCache<string, Ended>({
    maxSize: 5000,
    sizeCalculation: ({ logged }) => logged.evidence.length + 10,
  });

  constructor(private readonly store: RunStore) {}

  /** The run as its log has it, before any correction. */
  async logged(id: string): Promise<Run> {
    const known = this.ended.get(id);
    if (known) return known.logged;
    const events = await this.store.events(id);
    if (!events.length) throw noSuch('run');
    const logged = replay(events.map(({ event }) => event));
    if (logged.status !== 'running') this.ended.set(id, { logged });
    return logged;
  }

  /** The run under its latest revision, which another process may have made: hence the fresh state. */
  async current({ id, revisionId }: RunState): Promise<Run> {
    const logged = await this.logged(id);
    if (revisionId === undefined) return logged;
    const known = this.ended.get(id)?.revised;
    if (known?.id === revisionId) return known.run;
    const stored = await this.store.revisions.find(id);
    if (!stored) return logged;
    const run = reduce(logged, stored.revision);
    this.ended.set(id, { logged, revised: { id: stored.id, run } });
    return run;
  }

  forget(id: string): void {
    this.ended.delete(id);
  }
}
