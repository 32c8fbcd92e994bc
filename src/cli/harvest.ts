import { z } from 'zod';
import { Harvester, type ServerHarvest } from '$lib/server/library/harvest/harvester';
import { dayOf } from '$lib/server/library/harvest/ranges';
import { createPreprintServers } from '$lib/server/library/harvest/servers';
import { openLibrary } from '$lib/server/library/library';
import { createLog } from '$lib/server/log';
import { secretsOf } from '$lib/server/operations/secrets';
import { parseRequest } from '$lib/server/runs/run-request';
import { loadSettings } from '$lib/server/settings';
import { openLiveSources } from '$lib/server/sources/shared/open-live-sources';
import type { DateRange } from '$lib/server/sources/preprint-server';
import { askedToEnd } from './signals';
import { printProgress, printResult } from './terminal';

export interface HarvestFlags {
  server?: string;
  from?: string;
  to?: string;
  refresh?: boolean;
  log?: boolean;
}

const PROGRESS_EVERY_MS = 1000;
const LOG_LINES = 10;
/** No server is older than arXiv. */
const FIRST_DAY = '1991-01-01';

const day = (flag: string) =>
  z.iso
    .date({ error: `${flag} must be a date, as YYYY-MM-DD.` })
    .transform((date) => (date < FIRST_DAY ? FIRST_DAY : date))
    .optional();
const rangeSchema = z
  .object({ from: day('--from'), to: day('--to'), refresh: z.boolean().optional() })
  .refine(({ from, to }) => !from || !to || from <= to, '--from is after --to.')
  .refine(
    ({ from }) => !from || !z.iso.date().safeParse(from).success || from <= dayOf(new Date()),
    '--from is in the future.',
  );

function describe({ name, fetched, added, updated, skipped, error }: ServerHarvest): string {
  const counts = `${fetched} read, ${added} new, ${updated} updated${skipped ? `, ${skipped} unreadable` : ''}`;
  return `${name}: ${counts}${error ? `. Failed: ${error}` : ''}`;
}

function describeLogged(harvest: ServerHarvest): string {
  const days = harvest.reached ? ` (${harvest.from} to ${harvest.reached})` : '';
  return `${harvest.finishedAt}${days} ${describe(harvest)}`;
}

function createProgress(): (harvest: ServerHarvest, reading?: DateRange) => void {
  const shownAt = new Map<string, number>();
  return (harvest, reading) => {
    if (!reading) return printProgress(`${describe(harvest)}${harvest.error ? '' : '. Done.'}`);
    if (performance.now() - (shownAt.get(harvest.name) ?? -Infinity) < PROGRESS_EVERY_MS) return;
    shownAt.set(harvest.name, performance.now());
    printProgress(`${describe(harvest)}; reading ${reading.from} to ${reading.to}`);
  };
}

/** Exits 1 if any server failed. */
export async function harvest({ server, log, ...flags }: HarvestFlags): Promise<void> {
  const range = parseRequest(rangeSchema, flags);
  const settings = loadSettings();
  const library = await openLibrary(settings.DATA_DIR, settings.DATABASE_URL);
  const live = await openLiveSources(settings);
  const faults = createLog(settings.LOG_LEVEL, secretsOf(settings));
  const harvester = new Harvester(library, createPreprintServers(settings, live), faults);
  try {
    if (log) {
      const logged = await harvester.history(server, LOG_LINES);
      return printResult(logged.map(describeLogged).join('\n') || 'Nothing has been harvested yet.');
    }
    void askedToEnd().then(() => harvester.close());
    const harvests = await harvester.run({ ...range, server, onProgress: createProgress() });
    const added = harvests.reduce((sum, each) => sum + each.added, 0);
    printResult(`${added} preprints added. The library holds ${await library.count()} records.`);
    const failed = harvests.filter(({ error }) => error).map(({ name }) => name);
    if (!failed.length) return;
    printProgress(`Not finished: ${failed.join(', ')}. Run the command again to carry on.`);
    process.exitCode = 1;
  } finally {
    await Promise.all([live.close(), library.close()]);
  }
}
