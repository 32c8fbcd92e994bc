import { engineName, hostConnection } from '$lib/server/models/connection';
import type { Compare } from '$lib/server/research/appraise/compare-studies';
import { loadSettings, type Settings } from '$lib/server/settings';
import { withCompare } from '../src/cli/with-compare';
import { measureAgreement, measureDirection } from './comparisons';
import { measureDesign } from './design';
import type { Measure } from './measure';
import { measureVerdicts } from './verdicts';

async function measureAll(folder: string, compare: Compare, settings: Settings): Promise<Measure[]> {
  return [
    await measureDirection(folder, compare),
    await measureAgreement(folder, compare),
    measureDesign(),
    await measureVerdicts(modelSettings(settings)),
  ];
}

/** The app under test inherits nothing, so it is handed the settings that choose and reach the model. */
function modelSettings(settings: Settings): Record<string, string> {
  const provider = hostConnection(settings)?.provider;
  if (!provider) return {};
  const given = Object.entries(settings).filter(
    ([name, value]) => value !== undefined && /^(?:LLM|OPENAI|ANTHROPIC|HF)_|_PROXY$/.test(name),
  );
  return { ...Object.fromEntries(given.map(([name, value]) => [name, String(value)])), LLM_PROVIDER: provider };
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
if (folder) {
  const settings = loadSettings();
  console.log(`Engine: ${engineName(hostConnection(settings))}`);
  console.log(formatTable(await withCompare(settings, (compare) => measureAll(folder, compare, settings))));
} else
  console.log(
    'Skipped the evaluation: DEEPCRITICAL_DATA does not name a folder of real data (see docs/evaluation.md).',
  );
