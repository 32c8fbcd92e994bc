import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Evidence } from '$lib/domain/evidence';
import { createResearcher } from '$lib/server/research/researcher';
import { createRanker } from '$lib/server/search/ranker';
import { createSampleSource, SAMPLE_QUESTIONS } from '$lib/server/sources/sample/sample-source';
import type { Source } from '$lib/server/sources/source';
import { readJsonLines } from '../tests/support/real-data';
import { ask } from './ask';
import { withServer } from './server';
import type { Row } from './table';

interface Cost {
  cpuMs: number;
  heldMb: number;
}

const RECORDS = 200;
const TURNS = 20;

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

function heldMb(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** The same real papers over and over, each copy with its own id and text so that none is merged or found in a cache. */
function copies(papers: { title: string; abstract: string }[], count: number, batch: string): Evidence[] {
  return Array.from({ length: count }, (_, n) => ({
    id: `pmid:${n + 1}`,
    source: 'pubmed',
    ids: { pmid: String(n + 1) },
    title: `${papers[n % RECORDS]?.title} (${batch}${n})`,
    text: `${papers[n % RECORDS]?.abstract} Copy ${batch}${n}.`,
    authors: [],
    flags: [],
    relevance: 0,
  }));
}

/** One round of one run, in this process, on a source that hands over all these records. */
async function costOfRecords(make: () => Evidence[]): Promise<Cost> {
  const source: Source = { name: 'pubmed', search: async (_queries, { onRecords }) => onRecords(make()) };
  const options = { sample: createSampleSource(), ranker: createRanker(), maxIterations: 1, searchTimeoutMs: 60_000 };
  const researcher = createResearcher({ ...options, sources: [source] });
  const before = heldMb();
  const start = process.cpuUsage();
  let cost: Cost | undefined;
  await researcher.prepare({ question: 'Can ketamine treat depression?', history: [] }).run((event) => {
    if (event.type !== 'complete') return;
    const { user, system } = process.cpuUsage(start);
    cost = { cpuMs: (user + system) / 1000, heldMb: heldMb() - before };
  }, new AbortController().signal);
  if (!cost) throw new Error('The run did not complete.');
  return cost;
}

/** One conversation on the sample library, after its first turns and after ten times as many. */
function costOfTurns(): Promise<[Cost, Cost]> {
  return withServer({}, async ({ origin, usage }) => {
    const talk = async (turns: number, options: object): Promise<void> => {
      for (let n = 0; n < turns; n++) {
        const question = SAMPLE_QUESTIONS[n % SAMPLE_QUESTIONS.length] ?? '';
        const { complete } = await ask(origin, question, { offline: true, ...options });
        if (!complete) throw new Error(`"${question}" did not complete.`);
      }
    };
    await talk(2 * TURNS, {});
    const start = await usage();
    const after = async (turns: number): Promise<Cost> => {
      await talk(turns, { conversationId: 'a-conversation-of-many-turns' });
      const { cpuMs, heldMb } = await usage();
      return { cpuMs: cpuMs - start.cpuMs, heldMb: heldMb - start.heldMb };
    };
    return [await after(TURNS), await after(9 * TURNS)];
  });
}

function rows(what: string, [small, large]: [Cost, Cost]): Row[] {
  const row = (name: string, key: keyof Cost, unit: string): Row => ({
    name: `${name} for ten times the ${what}`,
    value: large[key] / small[key],
    unit: 'times',
    ratio: `${large[key].toFixed(1)} ${unit} to ${small[key].toFixed(1)}`,
    target: 10,
  });
  return [row('Processor time', 'cpuMs', 'ms'), row('Memory', 'heldMb', 'MB')];
}

export async function run(): Promise<Row[]> {
  const papers = readJsonLines('corpus/pubmed.jsonl.gz')
    .filter(({ title }: { title: string }) => /ketamine/i.test(title) && /depress/i.test(title))
    .slice(0, RECORDS);
  await costOfRecords(() => copies(papers, RECORDS, 'warm'));
  const few = await costOfRecords(() => copies(papers, RECORDS, 'few'));
  const many = await costOfRecords(() => copies(papers, 10 * RECORDS, 'many'));
  return [...rows('records', [few, many]), ...rows('turns', await costOfTurns())];
}
