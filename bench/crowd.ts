import { replay } from '$lib/domain/reducer';
import type { Run } from '$lib/domain/run';
import { ask } from './ask';
import { INSTANT, UNLIMITED, withLiterature, type Literature } from './literature';
import { questions } from './questions';
import { withServer, type Server } from './server';
import { median, percentile, type Row } from './table';

const QUESTIONS = questions(50);

const isBlamed = ({ status, busy }: Run['sources'][number]): boolean => status === 'failed' && !busy;

async function together({ origin, usage }: Server, { stats, replyMs }: Literature) {
  const before = await usage();
  const asked = await Promise.all(QUESTIONS.map((question) => ask(origin, question)));
  const after = await usage();
  const runs = asked.map(({ events }) => replay(events));
  const sent = await stats();
  const times = asked.map(({ ms }) => ms);
  const timeRow = (name: string, value: number, target?: number): Row => {
    return { name, value, unit: 'ms', ratio: `${(value / replyMs).toFixed(0)} replies`, target };
  };
  const count = (name: string, test: (source: Run['sources'][number]) => unknown, target?: number): Row => {
    return { name, value: runs.filter(({ sources }) => sources.some(test)).length, unit: 'runs', target };
  };
  const blamed = runs.flatMap(({ sources }) => sources.filter(isBlamed)).map(({ name, error }) => `${name}: ${error}`);
  const rows: Row[] = [
    { name: 'Not complete', value: asked.filter(({ complete }) => !complete).length, unit: 'runs', target: 0 },
    { name: '429s from PubMed', value: sent.pubmed?.[429] ?? 0, unit: 'replies', target: 0 },
    timeRow('Report, median', median(times)),
    timeRow('Report, p95', percentile(times, 0.95), 100 * replyMs),
    { ...count('With a source blamed', isBlamed, 0), ratio: [...new Set(blamed)].join('; ') },
    count('With Europe PMC standing in for PubMed', ({ standsInFor }) => standsInFor),
    count('With optional searches given up', ({ skipped, busy }) => skipped && !busy),
    count('Without the registry', ({ name, busy }) => name === 'clinicaltrials' && busy),
    ...['pubmed', 'europepmc', 'clinicaltrials'].map((name) => ({
      name: `Requests to ${name}`,
      value: sent[name]?.[200] ?? 0,
      unit: 'requests',
    })),
    { name: 'Processor time a run', value: (after.cpuMs - before.cpuMs) / runs.length, unit: 'ms' },
    { name: 'Peak resident memory', value: after.peakMb, unit: 'MB' },
  ];
  return { rows, runs };
}

async function alone({ origin }: Server): Promise<Run[]> {
  const runs: Run[] = [];
  for (const question of QUESTIONS) runs.push(replay((await ask(origin, question)).events));
  return runs;
}

const answerOf = (run?: Run): string | undefined => run?.report?.verdict?.label ?? run?.report?.candidates[0]?.drug;

/** Fifty different questions at once on a cold server, then each alone on another, to see what the crowd cost. */
export async function run(): Promise<Row[]> {
  const { rows, runs } = await withLiterature((literature) =>
    withServer(literature.env, (server) => together(server, literature)),
  );
  const quiet = await withLiterature(({ env }) => withServer({ ...env, ...UNLIMITED }, alone), INSTANT);
  const changed = runs.flatMap((run, n) =>
    answerOf(run) === answerOf(quiet[n]) ? [] : `${run.question} ${answerOf(run)}, alone ${answerOf(quiet[n])}`,
  );
  const name = 'Verdict or first candidate differs from the question asked alone';
  return [...rows, { name, value: changed.length, unit: 'runs', ratio: changed.join('; ') }];
}
