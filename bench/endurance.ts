import { ask } from './ask';
import { INSTANT, UNLIMITED, withLiterature } from './literature';
import { questions } from './questions';
import { withServer, type Server } from './server';
import type { Row } from './table';
import type { Usage } from './usage';

/** The topics with the fewest records, to keep it to a few minutes. */
const QUESTIONS = questions(Infinity).slice(-100);
const LAPS = 10;

async function measure({ origin, usage }: Server): Promise<Row[]> {
  const marks: Usage[] = [];
  let unfinished = 0;
  for (let lap = 0; lap < LAPS; lap++) {
    for (const question of QUESTIONS) unfinished += Number(!(await ask(origin, question)).complete);
    marks.push(await usage());
  }
  const at = (lap: number, key: keyof Usage): number => marks[lap - 1]?.[key] ?? NaN;
  const cpuOf = (lap: number): number => (at(lap, 'cpuMs') - at(lap - 1, 'cpuMs')) / QUESTIONS.length;
  const later = (name: string, unit: string, first: number, last: number, most?: number): Row => {
    const ratio = `${(last / first).toFixed(2)} times the ${first.toFixed(0)} ${unit} at 200`;
    return { name, value: last, unit, ratio, target: most && most * first };
  };
  return [
    { name: 'Not complete', value: unfinished, unit: 'runs', target: 0 },
    later('Memory held after 1,000 runs', 'MB', at(2, 'heldMb'), at(LAPS, 'heldMb'), 1.1),
    later('Resident memory after 1,000 runs', 'MB', at(2, 'residentMb'), at(LAPS, 'residentMb')),
    later('Processor time a run with 1,000 stored', 'ms', cpuOf(2), cpuOf(LAPS), 1.25),
  ];
}

/** 1,000 runs in a row: a hundred questions, ten times over, with no latency and the rate limits raised. */
export function run(): Promise<Row[]> {
  return withLiterature(({ env }) => withServer({ ...env, ...UNLIMITED }, measure), INSTANT);
}
