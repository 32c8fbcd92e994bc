/** Weights are stored as whole numbers, in units of this. */
export const WEIGHT_UNIT = 0.001;

/** Scores a set of features by the sum of their weights. */
export function linearScorer(weights: Record<string, number>): (features: string[]) => number {
  const table = new Map(Object.entries(weights));
  return (features) => features.reduce((sum, feature) => sum + (table.get(feature) ?? 0), 0) * WEIGHT_UNIT;
}

export function softmax(scores: number[]): number[] {
  const top = Math.max(...scores);
  const raised = scores.map((score) => Math.exp(score - top));
  const total = raised.reduce((sum, value) => sum + value, 0);
  return raised.map((value) => value / total);
}

export function sigmoid(score: number): number {
  return 1 / (1 + Math.exp(-score));
}
