/** One row of the evaluation table. Figures run from 0 to 1. */
export type Measure = { name: string; value: number; target: number; baseline: number; note?: string };

export function accuracy(expected: readonly string[], actual: readonly string[]): number {
  return expected.filter((label, i) => label === actual[i]).length / (expected.length || 1);
}

/** The mean F1 over the labels in `expected`. Any other answer, such as "unclear", counts as a miss. */
export function macroF1(expected: readonly string[], actual: readonly string[]): number {
  const scores = [...new Set(expected)].map((label) => {
    const hits = expected.filter((each, i) => each === label && actual[i] === label).length;
    return (2 * hits) / (count(expected, label) + count(actual, label));
  });
  return scores.reduce((sum, score) => sum + score, 0) / (scores.length || 1);
}

/** The answers of a reader that always gives the commonest label. */
export function majorityAnswers(expected: readonly string[]): string[] {
  const [commonest = ''] = [...new Set(expected)].sort((a, b) => count(expected, b) - count(expected, a));
  return expected.map(() => commonest);
}

function count(labels: readonly string[], label: string): number {
  return labels.filter((each) => each === label).length;
}
