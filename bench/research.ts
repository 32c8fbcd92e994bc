import { setTimeout as sleep } from 'node:timers/promises';
import { ask } from './ask';
import { forcedWait } from './forced-wait';
import { withLiterature, type Literature } from './literature';
import { withServer } from './server';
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
  /** The report's time over the wait that PubMed's limit forces, and that Europe PMC's forces as well. */
  overPubmed: number;
  overBoth: number;
}

async function time(origin: string, question: string, { stats, replyMs }: Literature): Promise<Timing> {
  const before = (await stats()).pubmed?.[200] ?? 0;
  const { events, ms, complete } = await ask(origin, question);
  if (!complete) throw new Error(`"${question}" did not complete.`);
  const searches = events.flatMap((event) => (event.type === 'source' ? event.queries : []));
  const fetches = ((await stats()).pubmed?.[200] ?? 0) - before - searches.filter((q) => q.source === 'pubmed').length;
  const flow = events.findLast((event) => event.type === 'appraised')?.flow;
  return {
    event: events[0]?.ms ?? NaN,
    card: events.find(({ type }) => type === 'evidence')?.ms ?? NaN,
    report: ms,
    records: flow ? flow.found - flow.duplicates : 0,
    overPubmed: ms / forcedWait(events, fetches, replyMs, { pubmed: 3 }),
    overBoth: ms / forcedWait(events, fetches, replyMs, { pubmed: 3, europepmc: 10 }),
  };
}

async function measure(origin: string, literature: Literature): Promise<Row[]> {
  const cold: Timing[] = [];
  const again: Timing[] = [];
  const searching: number[] = [];
  for (const question of [...ONE_DRUG, ...OPEN]) {
    const before = await literature.usage();
    // A visitor's time to read, in which the rate limits recover.
    await sleep(1500);
    cold.push(await time(origin, question, literature));
    again.push(await time(origin, question, literature));
    searching.push((await literature.usage()).cpuMs - before.cpuMs);
  }
  const [oneDrug, open] = [cold.slice(0, ONE_DRUG.length), cold.slice(ONE_DRUG.length)];
  const rows = (name: string, timings: Timing[], key: keyof Timing, target?: number): Row[] => {
    const values = timings.map((timing) => timing[key]);
    return Object.entries({ median: median(values), worst: Math.max(...values) }).map(([which, value]) => ({
      name: `${name}, ${which}`,
      value,
      target,
      ...(key.startsWith('over')
        ? { unit: 'times' }
        : { unit: 'ms', ratio: `${(value / literature.replyMs).toFixed(2)} replies` }),
    }));
  };
  return [
    ...rows('First event', cold, 'event', 100),
    ...rows('First card', cold, 'card', 1.5 * literature.replyMs),
    ...rows('Report on one drug', oneDrug, 'report', 5000),
    ...rows('Report on an open question', open, 'report', 15_000),
    ...rows('Report when asked again', again, 'report', 500),
    ...rows("One drug, over the wait forced by PubMed's limit", oneDrug, 'overPubmed', 1.5),
    ...rows("Open question, over the wait forced by PubMed's limit", open, 'overPubmed', 1.5),
    ...rows("Open question, with Europe PMC's limit counted too", open, 'overBoth', 1.5),
    { name: "The literature server's processor time a question, median", value: median(searching), unit: 'ms' },
    { name: "The literature server's processor time a question, worst", value: Math.max(...searching), unit: 'ms' },
    { name: 'Distinct records read, median', value: median(cold.map(({ records }) => records)), unit: 'records' },
    { name: '429s from PubMed', value: (await literature.stats()).pubmed?.[429] ?? 0, unit: 'replies', target: 0 },
  ];
}

/** Times whole runs on a newly started server, each question first cold and then again. */
export function run(): Promise<Row[]> {
  return withLiterature((literature) => withServer(literature.env, ({ origin }) => measure(origin, literature)));
}
