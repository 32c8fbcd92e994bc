import { setTimeout as sleep } from 'node:timers/promises';
import type { Channel } from '$lib/server/store/postgres/channel';
import type { Crew } from './crew/crew';
import type { Runner } from './runner';
import { TryLater } from './try-later';

const RETRY_AFTER_SECONDS = 10;

/** How this process lets go of its runs. */
export class Shutdown {
  private done: Promise<void> | undefined;

  constructor(
    private readonly crew: Crew,
    private readonly runner: Runner,
    private readonly channel?: Channel,
  ) {}

  get begun(): boolean {
    return this.done !== undefined;
  }

  throwIfBegun(): void {
    if (!this.begun) return;
    throw new TryLater('shutting_down', 'The server is shutting down. Try again shortly.', 503, RETRY_AFTER_SECONDS);
  }

  begin(graceMs: number): Promise<void> {
    return (this.done ??= this.run(graceMs));
  }

  private async run(graceMs: number): Promise<void> {
    const deadline = sleep(graceMs, undefined, { ref: false });
    await this.crew.drain();
    if (graceMs) await Promise.race([this.runner.idle(), deadline]);
    await this.crew.close();
    await this.runner.close();
    await this.channel?.close();
  }
}
