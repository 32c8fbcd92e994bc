import { type Compare, compareStudies } from '$lib/server/research/appraise/compare-studies';
import { measureAgreement, measureDirection } from './comparisons';
import { measureDesign } from './design';
import type { Measure } from './measure';
import { measureVerdicts } from './verdicts';

async function measureAll(folder: string, compare: Compare): Promise<Measure[]> {
  return [
    await measureDirection(folder, compare),
    await measureAgreement(folder, compare),
    measureDesign(),
    await measureVerdicts(),
  ];
}

function formatTable(measures: Measure[]): string {
  const rows = [
    ['Measure', 'Figure', 'Target', 'Majority baseline', 'Met', 'Note'],
    ...measures.map(({ name, value, target, baseline, note = '' }) => [
      name,
      value.toFixed(3),
      target.toFixed(2),
      baseline.toFixed(3),
      value >= target ? 'yes' : 'NO',
      note,
    ]),
  ];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(width(column)))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

const folder = process.env.DEEPCRITICAL_DATA;
if (folder) console.log(formatTable(await measureAll(folder, compareStudies)));
else
  console.log(
    'Skipped the evaluation: DEEPCRITICAL_DATA does not name a folder of real data (see docs/evaluation.md).',
  );
