import { counted } from '$lib/domain/words';
import { createHmac } from 'node:crypto';
import type { AllowanceStore } from '$lib/server/store/allowance-store';
import { TryLater } from './try-later';

const HOUR_MS = 3_600_000;

/** The runs that each caller may begin in the hour from their first. A caller is the hash of an address. */
export class Allowance {
  private constructor(
    private readonly store: AllowanceStore,
    private readonly salt: string,
    private readonly perHour: number,
    private readonly now: () => Date,
    private readonly thing = 'question',
  ) {}

  /** With `perHour` at 0 there is no limit, and nothing is stored. */
  static async open(store: AllowanceStore, perHour: number, now = () => new Date()): Promise<Allowance> {
    return new Allowance(store, await store.salt(), perHour, now);
  }

  /** An allowance of something cheaper, `times` as large. Its callers need names of their own. */
  of(thing: string, times: number): Allowance {
    return new Allowance(this.store, this.salt, this.perHour * times, this.now, thing);
  }

  callerAt(address: string): string {
    return createHmac('sha256', this.salt).update(address).digest('hex').slice(0, 32);
  }

  /** Counts one run, or throws. The host's own commands have no caller, and no limit. */
  async spend(caller: string | undefined): Promise<void> {
    if (!this.perHour || !caller) return;
    const now = this.now();
    await this.store.deleteUpTo(new Date(now.getTime() - HOUR_MS));
    if (!(await this.store.add(caller, now, this.perHour))) throw (await this.refusal(caller)) ?? this.spent(1);
  }

  /** For a run that was refused after all. */
  async refund(caller: string | undefined): Promise<void> {
    if (this.perHour && caller) await this.store.subtract(caller);
  }

  /** What `spend` would throw now, if anything. */
  async refusal(caller: string): Promise<TryLater | undefined> {
    const found = this.perHour ? await this.store.find(caller) : undefined;
    if (!found || found.used < this.perHour) return undefined;
    const seconds = Math.ceil((found.since.getTime() + HOUR_MS - this.now().getTime()) / 1000);
    return seconds > 0 ? this.spent(seconds) : undefined;
  }

  private spent(seconds: number): TryLater {
    const allowed = `This server allows each address ${counted(this.perHour, this.thing)} an hour.`;
    const wait = `Try again in ${counted(Math.ceil(seconds / 60), 'minute')}.`;
    return new TryLater('too_many_runs', `${allowed} ${wait}`, 429, seconds);
  }
}
