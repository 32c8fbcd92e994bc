import { cpus } from 'node:os';
import { hasRealData } from '../tests/support/real-data';
import { printRows, type Row } from './table';

/** `npm run bench` runs them all; `npm run bench -- NAME…` runs some. */
const BENCHMARKS: Record<string, () => Promise<{ run(): Promise<Row[]> }>> = {
  research: () => import('./research'),
  crowd: () => import('./crowd'),
  streams: () => import('./streams'),
  endurance: () => import('./endurance'),
  growth: () => import('./growth'),
  page: () => import('./page'),
  appraisal: () => import('./appraisal'),
  import: () => import('./import'),
  library: () => import('./library'),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
if (!hasRealData) {
  console.log('Skipped the benchmarks: DEEPCRITICAL_DATA does not name a folder of real data.');
} else {
  console.log(`${cpus().length} cores, Node ${process.version}`);
  for (const name of names) {
    const load = BENCHMARKS[name];
    if (!load) throw new Error(`There is no benchmark "${name}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);
    console.log(`\n${name}`);
    printRows(await (await load()).run());
  }
}
