import { AppError, isAppError } from '$lib/domain/errors';
import type { Log } from '$lib/server/log';
import type { DateRange, PreprintServer } from '$lib/server/sources/preprint-server';
import type { Library } from '../library';
import { cover, plan, type Checkpoint, type HarvestRange } from './checkpoint';
import { HarvestDuty } from './duty';
import { addDays, dayOf, DAY_MS } from './ranges';
import { readRange, type RangeListener } from './read-range';

const HOUR_MS = 3_600_000;
const RETRY_AFTER_MS = 3 * HOUR_MS;
/** Longer than the hour between two checks, each of which renews it. */
const DUTY_MS = 1.5 * HOUR_MS;

/** One server's harvest, under way or as its log has it. */
export interface ServerHarvest {
  name: string;
  /** Rows read, a version each; the unreadable ones are also counted as `skipped`. */
  fetched: number;
  added: number;
  updated: number;
  skipped: number;
  /** The first day asked for, and the last that was read to its end. */
  from?: string;
  reached?: string;
  error?: string;
  finishedAt?: string;
}

export interface HarvestOptions extends HarvestRange {
  /** All of them by default. */
  server?: string;
  onProgress?(harvest: ServerHarvest, reading?: DateRange): void;
}

const fresh = (name: string): ServerHarvest => ({ name, fetched: 0, added: 0, updated: 0, skipped: 0 });
const squash = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
const keyOf = (name: string): string => `harvest:${squash(name)}`;

/** Brings the library's preprints up to date. Two at once, in any processes, at worst read some days twice. */
export class Harvester {
  private readonly stopping = new AbortController();
  private readonly underWay = new Map<string, ServerHarvest>();
  private running?: Promise<unknown>;
  private timer?: NodeJS.Timeout;
  private duty?: HarvestDuty;

  constructor(
    private readonly library: Pick<Library, 'put' | 'state'>,
    private readonly servers: PreprintServer[],
    private readonly log: Log,
    private readonly now = (): Date => new Date(),
  ) {}

  /** Harvests the servers side by side. A server's failure is in its result, and stops no other. */
  async run(options: HarvestOptions = {}): Promise<ServerHarvest[]> {
    return Promise.all(this.named(options.server).map((server) => this.harvest(server, options)));
  }

  /** Starts a harvest in the background, unless one is under way. */
  start(): void {
    if (this.stopping.signal.aborted) return;
    this.running ??= this.run().finally(() => (this.running = undefined));
  }

  /** Harvests whenever a day has passed since the last time, so a restart neither repeats nor misses one. */
  startDaily(): void {
    const duty = (this.duty ??= new HarvestDuty(this.library.state));
    const check = async (): Promise<void> => {
      if (!(await duty.claim(this.now(), DUTY_MS))) return;
      const { servers } = await this.status();
      const isDue = ({ finishedAt, error }: ServerHarvest) =>
        finishedAt && this.now().getTime() - Date.parse(finishedAt) >= (error ? RETRY_AFTER_MS : DAY_MS);
      if (servers.length < this.servers.length || servers.some(isDue)) this.start();
    };
    const tick = () => void check().catch((err: unknown) => this.log.error({ err }, 'The daily harvest did not start'));
    this.timer ??= setInterval(tick, HOUR_MS).unref();
    tick();
  }

  /** Each server's harvest under way, or else its last. One that was never harvested is left out. */
  async status(): Promise<{ running: boolean; servers: ServerHarvest[] }> {
    const running = this.running !== undefined;
    const latest = this.servers.map(async ({ name }) => this.underWay.get(name) ?? (await this.history(name, 1))[0]);
    return { running, servers: (await Promise.all(latest)).flatMap((harvest) => (harvest ? { ...harvest } : [])) };
  }

  /** The logs of one server or of all, each newest first. */
  async history(server: string | undefined, limit: number): Promise<ServerHarvest[]> {
    const logs = this.named(server).map(({ name }) => this.library.state.log<ServerHarvest>(keyOf(name), limit));
    return (await Promise.all(logs)).flat();
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    this.stopping.abort();
    await this.running;
    await this.duty?.release().catch((err: unknown) => this.log.warn({ err }, 'The daily harvest was not handed on'));
  }

  /** A name may be cut short, as in "peerj" or "f1000". */
  private named(name: string | undefined): PreprintServer[] {
    if (name === undefined) return this.servers;
    const found = this.servers.filter((server) => squash(server.name).startsWith(squash(name)));
    if (found.length === 1) return found;
    const names = this.servers.map((server) => server.name).join(', ');
    throw new AppError('unknown_server', `There is no server "${name}". Choose from: ${names}.`);
  }

  private async harvest(server: PreprintServer, options: HarvestOptions): Promise<ServerHarvest> {
    const harvest = fresh(server.name);
    this.underWay.set(server.name, harvest);
    try {
      await this.read(server, harvest, options);
    } catch (err) {
      const stopped = this.stopping.signal.aborted;
      if (!stopped && !isAppError(err)) this.log.error({ err }, `The harvest of ${server.name} failed`);
      const fault = isAppError(err) ? err.message : 'The harvest met a fault. The log has the details.';
      harvest.error = stopped ? 'The harvest was stopped.' : fault;
    }
    harvest.finishedAt = this.now().toISOString();
    await this.library.state
      .append(keyOf(server.name), harvest)
      .catch((err: unknown) => this.log.error({ err }, `The harvest of ${server.name} was not logged`));
    this.underWay.delete(server.name);
    options.onProgress?.(harvest);
    return harvest;
  }

  private async read(server: PreprintServer, harvest: ServerHarvest, options: HarvestOptions): Promise<void> {
    const { state } = this.library;
    const key = keyOf(server.name);
    const stored = async () => (await state.get<Checkpoint>(key)) ?? { wanted: [], covered: [] };
    const today = dayOf(this.now());
    const { checkpoint, toRead } = plan(await stored(), options, today);
    await state.set(key, checkpoint);
    harvest.from = toRead[0]?.from;

    const listener: RangeListener = {
      onPage: async ({ rows, records }, window) => {
        if (!rows) return;
        const { added, updated } = await this.library.put(records);
        harvest.fetched += rows;
        harvest.added += added;
        harvest.updated += updated;
        harvest.skipped += rows - records.length;
        options.onProgress?.(harvest, window);
      },
      onWindow: async (window) => {
        await state.set(key, cover(await stored(), window, addDays(today, -server.lateDays)));
        harvest.reached = window.to;
      },
    };
    for (const range of toRead) await readRange(server, range, listener, this.stopping.signal);
  }
}
