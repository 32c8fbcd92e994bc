import { readFileSync } from 'node:fs';
import { research } from '../tests/support/app-client';
import { startApp } from '../tests/support/app';
import { dataPath, startLiteratureServer } from '../tests/support/real-data';
import type { Measure } from './measure';

export interface VerdictCase {
  question: string;
  acceptable: string[];
}

export function readVerdictCases(): VerdictCase[] {
  const [, ...lines] = readFileSync(dataPath('eval/verdicts.tsv'), 'utf8').trim().split('\n');
  return lines
    .map((line) => line.split('\t'))
    .map(([question = '', labels = '']) => ({ question, acceptable: labels.split('|') }));
}

/** Asks each question of the built app, over the literature server. `env` may name a model. */
export async function measureVerdicts(env: Record<string, string> = {}): Promise<Measure> {
  const cases = readVerdictCases();
  const literature = await startLiteratureServer({});
  const app = await startApp({ ...env, ...literature.env });
  const misses: string[] = [];
  let falseSupport = 0;
  try {
    for (const { question, acceptable } of cases) {
      const run = await research(app.origin, { question });
      const label = run.report?.verdict?.label ?? 'no verdict';
      if (acceptable.includes(label)) continue;
      misses.push(`"${question}" gave ${label}`);
      if (label === 'supported' && acceptable.includes('not_supported')) falseSupport += 1;
    }
  } finally {
    await app.stop();
    literature.close();
  }
  const labels = cases.flatMap(({ acceptable }) => acceptable);
  const commonest = Math.max(...labels.map((label) => labels.filter((each) => each === label).length));
  return {
    name: 'Verdicts with an acceptable label',
    value: 1 - misses.length / cases.length,
    target: 0.9,
    baseline: commonest / cases.length,
    note: [`${cases.length} questions`, `${falseSupport} supported for a drug that failed`, ...misses].join('; '),
  };
}
