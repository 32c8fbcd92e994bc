import { randomUUID } from 'node:crypto';
import type { LibraryState } from '../store/state';

const KEY = 'daily-harvest';

interface Lease {
  holder: string;
  until: number;
}

/** Which of the processes that share a library does its daily harvest. One that falls silent loses the duty. */
export class HarvestDuty {
  private readonly id = randomUUID();

  constructor(private readonly state: LibraryState) {}

  /** Takes or keeps the duty for a time, unless another process has it. */
  async claim(now: Date, forMs: number): Promise<boolean> {
    const mine = { holder: this.id, until: now.getTime() + forMs };
    const isTaken = (lease?: Lease) => lease && lease.holder !== this.id && lease.until > now.getTime();
    return (await this.state.update<Lease>(KEY, (lease) => (isTaken(lease) ? lease : mine))) === mine;
  }

  async release(): Promise<void> {
    await this.state.update<Lease>(KEY, (lease) => (lease?.holder === this.id ? undefined : lease));
  }
}
