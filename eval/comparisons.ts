import type { Compare } from '$lib/server/research/appraise/compare-studies';
import { type LabelledRow, readLabelled } from './data';
import { accuracy, macroF1, majorityAnswers, type Measure } from './measure';

export async function measureDirection(folder: string, compare: Compare): Promise<Measure> {
  const rows = readLabelled(folder, 'evidence-inference-dev');
  return {
    name: 'Direction of effect, Evidence Inference, macro-F1',
    target: 0.78,
    ...(await score(rows, compare, macroF1)),
  };
}

export async function measureAgreement(folder: string, compare: Compare): Promise<Measure> {
  const rows = readLabelled(folder, 'medevidence-dev');
  return {
    name: 'Agreement with Cochrane reviews, MedEvidence',
    target: 0.52,
    ...(await score(rows, compare, accuracy)),
  };
}

async function score(
  rows: LabelledRow[],
  compare: Compare,
  metric: typeof accuracy,
): Promise<Omit<Measure, 'name' | 'target'>> {
  const answers: string[] = [];
  for (const { intervention, comparator, outcome, studies } of rows)
    answers.push((await compare({ intervention, comparator, outcome, studies })).answer);
  const expected = rows.map((row) => row.expected);
  return {
    value: metric(expected, answers),
    baseline: metric(expected, majorityAnswers(expected)),
    note: `${rows.length} questions`,
  };
}
