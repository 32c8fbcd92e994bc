import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { LibraryRecord } from '$lib/domain/library';
import { importRecords } from '$lib/server/library/import/import-records';
import { openLibrary } from '$lib/server/library/library';
import { dataPath } from '../tests/support/real-data';
import type { Row } from './table';

const RECORDS = 10_000;
const LARGE = 50_000;
const FILES = {
  RIS: 'exports/endnote.ris',
  'PubMed format': 'exports/pubmed_set.nbib',
  'PubMed XML': 'pubmed/efetch_twenty_records.xml',
  BibTeX: 'exports/mendeley.bib',
  CSV: 'exports/zotero.csv',
};

type Store = (records: LibraryRecord[]) => Promise<number>;

/** Imports a real export, repeated until it has given `wanted` records. */
async function measure(file: string, wanted: number, store: Store): Promise<{ perSecond: number; megabytes: number }> {
  const bytes = Buffer.concat([readFileSync(dataPath('samples', file)), Buffer.from('\n')]);
  let [records, size] = [0, 0];
  function* repeated(): Generator<Buffer> {
    for (; records < wanted; size += bytes.length) yield bytes;
  }
  const start = process.cpuUsage();
  await importRecords(repeated(), {
    store: (batch) => ((records += batch.length), store(batch)),
    lookUp: async () => [],
  });
  const { user, system } = process.cpuUsage(start);
  return { perSecond: records / ((user + system) / 1e6), megabytes: size / 2 ** 20 };
}

export async function run(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [format, file] of Object.entries(FILES)) {
    const { perSecond, megabytes } = await measure(file, RECORDS, async (batch) => batch.length);
    rows.push({ name: `Reading ${format}, ${Math.round(megabytes)} MB`, value: perSecond, unit: 'records/CPU s' });
  }

  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc') as () => void;
  const heapMegabytes = (): number => (collectGarbage(), process.memoryUsage().heapUsed / 2 ** 20);
  const folder = mkdtempSync(join(tmpdir(), 'deepcritical-'));
  const library = await openLibrary(folder);
  const delay = monitorEventLoopDelay({ resolution: 1 });
  const heaps: number[] = [];
  let stored = 0;
  try {
    delay.enable();
    const { perSecond } = await measure(FILES.RIS, LARGE, async (batch) => {
      if (stored >= (heaps.length ? LARGE - batch.length : LARGE / 10) && heaps.length < 2) heaps.push(heapMegabytes());
      const distinct = batch.map((record) => ({
        ...record,
        title: `${record.title} ${++stored}`,
        ids: { doi: `10.5555/${stored}` },
      }));
      return (await library.put(distinct)).added;
    });
    const [early = NaN, late = NaN] = heaps;
    const ratio = `${(perSecond / (rows[0]?.value ?? NaN)).toFixed(2)} of reading alone`;
    return [
      ...rows,
      {
        name: 'Importing 50,000 from RIS into the library',
        value: perSecond,
        unit: 'records/CPU s',
        target: 2000,
        atLeast: true,
        ratio,
      },
      {
        name: 'Heap at the end',
        value: late,
        unit: 'MB',
        ratio: `${(late / early).toFixed(2)} of that a tenth of the way in`,
      },
      { name: 'Event loop delay meanwhile, p99', value: delay.percentile(99) / 1e6, unit: 'ms' },
    ];
  } finally {
    delay.disable();
    await library.close();
    rmSync(folder, { recursive: true });
  }
}
