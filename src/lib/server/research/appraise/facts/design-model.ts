/** The designs that indexers' labels tell apart. `rest` is every other kind of paper. */
export const DESIGN_CLASSES = ['rct', 'systematic_review', 'review', 'case_report', 'animal', 'rest'] as const;
export type DesignClass = (typeof DESIGN_CLASSES)[number];

/** For each feature, a weight for each of DESIGN_CLASSES. */
export type DesignWeights = ReadonlyMap<string, readonly number[]>;

export function classScores(values: ReadonlyMap<string, number>, weights: DesignWeights): number[] {
  const scores = DESIGN_CLASSES.map(() => 0);
  for (const [feature, value] of values) {
    weights.get(feature)?.forEach((weight, at) => (scores[at] = (scores[at] ?? 0) + weight * value));
  }
  return scores;
}
