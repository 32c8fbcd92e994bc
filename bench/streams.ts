import { get, type IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { startRun } from '../tests/support/app-client';
import { withLiterature } from './literature';
import { questions } from './questions';
import { withServer, type Server } from './server';
import { percentile, type Row } from './table';

const RUNS = 10;
const STREAMS = 500;
const HOLD_SECONDS = 12;

const open = (url: string): Promise<IncomingMessage> =>
  new Promise((resolve, reject) => get(url, { agent: false }, resolve).on('error', reject));

async function follow(url: string): Promise<{ refused: boolean; bytes: number }> {
  const stream = await open(url);
  let bytes = 0;
  await finished(stream.on('data', ({ length }) => (bytes += length)));
  return { refused: stream.statusCode !== 200, bytes };
}

async function measure({ origin, usage }: Server): Promise<Row[]> {
  const runs = await Promise.all(questions(RUNS).map((question) => startRun(origin, { question })));
  const urls = Array.from({ length: STREAMS }, (_, n) => `${origin}/api/runs/${runs[n % RUNS].id}/events`);
  let ended = false;
  const following = Promise.all(urls.map(follow)).finally(() => (ended = true));

  const times: number[] = [];
  while (!ended) {
    const start = performance.now();
    await (await fetch(`${origin}/api/health`)).text();
    times.push(performance.now() - start);
    await sleep(20);
  }
  const streams = await following;
  const bytes = streams.reduce((sum, stream) => sum + stream.bytes, 0);
  const refused = streams.filter((stream) => stream.refused).length;
  return [
    { name: 'Streams refused', value: refused, unit: 'streams', target: 0 },
    { name: 'Health, p99', value: percentile(times, 0.99), unit: 'ms', ratio: `${times.length} checks`, target: 100 },
    { name: 'Health, worst', value: Math.max(...times), unit: 'ms' },
    { name: 'Peak resident memory', value: (await usage()).peakMb, unit: 'MB', target: 1024 },
    { name: 'Events delivered', value: bytes / 2 ** 20, unit: 'MB' },
  ];
}

/** Checks health while 500 streams follow ten cold runs to their end. A hanging registry keeps them all open. */
export function run(): Promise<Row[]> {
  return withLiterature(async ({ env, setFaults }) => {
    await setFaults({ clinicaltrials: 'hang' });
    return withServer({ ...env, SEARCH_TIMEOUT: String(HOLD_SECONDS) }, measure);
  });
}
