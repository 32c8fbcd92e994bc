import { setTimeout as sleep } from 'node:timers/promises';
import { startApp } from '../tests/support/app';
import { postJson, readSse } from '../tests/support/app-client';
import { startLiterature } from './literature';
import { median, type Row } from './table';

const ONE_DRUG = [
  'Can ketamine treat depression?',
  'Does hydroxychloroquine work for COVID-19?',
  "Can metformin treat Alzheimer's?",
  'Could semaglutide treat alcohol use disorder?',
  'Can low-dose naltrexone help long COVID?',
];
const OPEN = [
  'What existing drugs might help long COVID fatigue?',
  'What else could sildenafil be used for?',
  'Which drugs might help PTSD?',
];

interface Timing {
  event: number;
  card: number;
  report: number;
  records: number;
}

async function time(origin: string, question: string): Promise<Timing> {
  const messages = [{ id: '1', role: 'user', parts: [{ type: 'text', text: question }] }];
  const timing = { event: 0, card: 0, report: 0, records: 0 };
  const start = performance.now();
  for await (const { data } of readSse(await postJson(`${origin}/api/chat`, { messages }))) {
    const elapsed = performance.now() - start;
    if (data.type.startsWith('data-')) timing.event ||= elapsed;
    if (data.type === 'data-evidence') timing.card ||= elapsed;
    if (data.type === 'data-appraised') timing.records = data.data.flow.found - data.data.flow.duplicates;
    if (data.type === 'data-complete') timing.report = elapsed;
  }
  if (!timing.report) throw new Error(`"${question}" did not complete.`);
  return timing;
}

/** Times whole runs through `/api/chat` on a newly started server, each question first cold and then again. */
export async function run(): Promise<Row[]> {
  const literature = await startLiterature();
  const { EMBEDDINGS = 'off', MODEL_CACHE_DIR = '' } = process.env;
  const app = await startApp({ ...literature.env, EMBEDDINGS, MODEL_CACHE_DIR, RUNS_PER_HOUR: '0' });
  const cold: Timing[] = [];
  const again: Timing[] = [];
  try {
    for (const question of [...ONE_DRUG, ...OPEN]) {
      // A visitor's time to read, in which the rate limits recover.
      await sleep(3000);
      cold.push(await time(app.origin, question));
      again.push(await time(app.origin, question));
    }
    const refused = (await literature.stats()).pubmed?.[429] ?? 0;
    const rows = (name: string, values: number[], target: number): Row[] =>
      [['median', median(values)] as const, ['worst', Math.max(...values)] as const].map(([which, value]) => ({
        name: `${name}, ${which}`,
        value,
        unit: 'ms',
        target,
        ratio: `${(value / literature.replyMs).toFixed(2)} replies`,
      }));
    const of = (timings: Timing[], key: keyof Timing): number[] => timings.map((timing) => timing[key]);
    return [
      ...rows('First event', of(cold, 'event'), 100),
      ...rows('First card', of(cold, 'card'), 1.5 * literature.replyMs),
      ...rows('Report on one drug', of(cold.slice(0, ONE_DRUG.length), 'report'), 5000),
      ...rows('Report on an open question', of(cold.slice(ONE_DRUG.length), 'report'), 15_000),
      ...rows('Report when asked again', of(again, 'report'), 500),
      { name: 'Distinct records read, median', value: median(of(cold, 'records')), unit: 'records' },
      { name: '429s from PubMed', value: refused, unit: 'replies', target: 0 },
    ];
  } finally {
    await app.stop();
    literature.close();
  }
}
