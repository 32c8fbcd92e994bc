import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import Sqlite from 'better-sqlite3';
import { authorName, type LibraryRecord, type LibrarySort } from '$lib/domain/library';
import { openLibrary, type Library } from '$lib/server/library/library';
import { LIBRARY_FILE } from '$lib/server/library/sqlite/open';
import { tempFolder } from '../tests/support/app';
import { copyOf, corpusRecords } from './library-records';
import { median, percentile, type Row } from './table';

const SIZE = Number(process.env.LIBRARY_RECORDS ?? 500_000);
const BATCH = 500;
const QUERIES = 100;
const SCANS = 3;
const MB = 2 ** 20;

type Time = { clock: number; cpu: number };

/** `LIBRARY_RECORDS` sets the size. The full size takes a few minutes and about 2.5 GB of disk. */
export async function run(): Promise<Row[]> {
  const corpus = corpusRecords();
  const folder = tempFolder();
  const library = await openLibrary(folder);
  try {
    const rows = await measureIndexing(library, corpus);
    rows.push({ name: 'On disk', value: statSync(join(folder, LIBRARY_FILE)).size / MB, unit: 'MB' });
    for (const [kind, queries] of Object.entries(queriesFrom(corpus))) {
      const scan = median(scanTimes(folder, queries.slice(0, SCANS)));
      rows.push({ name: `${kind} queries by substring scan, median`, value: scan, unit: 'ms' });
      for (const [sort, target] of [
        ['newest', 50],
        ['relevance', 300],
      ] as const) {
        const times = await searchTimes(library, queries, sort);
        const [value = NaN, cpu = NaN] = (['clock', 'cpu'] as const).map((kind) =>
          percentile(
            times.map((time) => time[kind]),
            0.95,
          ),
        );
        const ratio = `1/${(scan / value).toFixed(0)} of the scan; ${cpu.toFixed(0)} ms of processor time`;
        rows.push({ name: `${kind} queries, ${sort}, p95`, value, unit: 'ms', target, ratio });
      }
    }
    return rows;
  } finally {
    await library.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function measureIndexing(library: Library, corpus: LibraryRecord[]): Promise<Row[]> {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  const memory: number[] = [];
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  delay.enable();
  for (let done = 0; done < SIZE; done += BATCH) {
    await library.put(Array.from({ length: Math.min(BATCH, SIZE - done) }, (_, n) => copyOf(corpus, done + n)));
    memory.push(process.memoryUsage.rss() / MB);
  }
  delay.disable();
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpuStart);
  const count = await library.count();
  const early = Math.max(...memory.slice(0, Math.ceil(memory.length / 5)));
  const peak = Math.max(...memory);
  return [
    { name: `Indexing ${count} records`, value: count / seconds, unit: 'a second', target: 2000, atLeast: true },
    { name: 'The same, by processor time', value: count / ((user + system) / 1e6), unit: 'a second' },
    { name: 'Peak memory', value: peak, unit: 'MB', ratio: `${(peak / early).toFixed(2)} of the first fifth's` },
    { name: 'Event-loop delay while indexing, p99', value: delay.percentile(99) / 1e6, unit: 'ms' },
    { name: 'Event-loop delay while indexing, longest', value: delay.max / 1e6, unit: 'ms' },
  ];
}

/** Drawn from titles and bylines at even steps, so common words come up as often as they are used. */
function queriesFrom(corpus: LibraryRecord[]): Record<string, string[]> {
  const longWords = (title: string) => title.toLowerCase().match(/[a-z]{5,}/g) ?? [];
  const usable = corpus.filter(({ title, authors }) => longWords(title).length > 3 && authors[0]?.given);
  const drawn = Array.from({ length: QUERIES }, (_, n) => Math.floor((n * usable.length) / QUERIES)).flatMap(
    (index) => usable[index] ?? [],
  );
  return {
    Word: drawn.map(({ title }, n) =>
      longWords(title)
        .slice(n % 2, (n % 2) + 1 + (n % 3))
        .join(' '),
    ),
    Phrase: drawn.map(({ title }, n) => {
      const words = title.replace(/["“”*]/g, '').split(' ');
      return `"${words.slice(n % 2, (n % 2) + 2 + (n % 3)).join(' ')}"`;
    }),
    Author: drawn.map(({ authors: [author = {}] }, n) =>
      (n % 2 ? authorName(author) : `${author.last} ${author.given?.[0]}`).replace(/[()"[\]]/g, ''),
    ),
  };
}

/** Milliseconds by the clock, and of processor time, which a busy machine disturbs less. */
async function timed(work: () => unknown): Promise<Time> {
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(cpuStart);
  return { clock: performance.now() - start, cpu: (user + system) / 1000 };
}

/** From the query's text to a page of twenty records and their count. */
async function searchTimes(library: Library, queries: string[], sort: LibrarySort): Promise<Time[]> {
  const times: Time[] = [];
  const search = async (query: string) => {
    const { total } = await library.search(query, { sort, limit: 20 });
    if (!total && SIZE >= 20_000) console.warn(`Nothing was found for ${query}`);
  };
  for (const query of queries) times.push(await timed(() => search(query)));
  return times;
}

/** Counts the stored records that hold each part of the query, with LIKE. */
function scanTimes(folder: string, queries: string[]): number[] {
  const db = new Sqlite(join(folder, LIBRARY_FILE), { readonly: true });
  const times = queries.map((query) => {
    const parts = query.startsWith('"') ? [query.slice(1, -1)] : query.split(' ');
    const scan = db.prepare(
      `select count(*) from library_records where ${parts.map(() => 'body like ?').join(' and ')}`,
    );
    const start = performance.now();
    scan.get(parts.map((part) => `%${part}%`));
    return performance.now() - start;
  });
  db.close();
  return times;
}
