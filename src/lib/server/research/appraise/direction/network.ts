/** Scores a set of features: a linear term plus one hidden layer of rectified units. */
export interface Network {
  /** A row a feature: its linear weight, then its weight into each hidden unit. */
  rows: Float32Array;
  output: Float32Array;
}

/** A network as it is stored, with its rows as bytes in base 64. */
export interface StoredNetwork {
  features: string[];
  scale: number;
  rows: string;
  output: number[];
}

/** `sums` receives the linear term and the hidden units' inputs, which training needs. */
export function forward(
  { rows, output }: Network,
  ids: ArrayLike<number>,
  sums = new Float32Array(output.length + 1),
): number {
  const width = sums.length;
  for (let i = 0; i < ids.length; i++) {
    const row = (ids[i] as number) * width;
    for (let unit = 0; unit < width; unit++) (sums[unit] as number) += rows[row + unit] as number;
  }
  let score = sums[0] as number;
  for (let unit = 1; unit < width; unit++) score += Math.max(0, sums[unit] as number) * (output[unit - 1] as number);
  return score;
}

export function loadNetwork(stored: StoredNetwork): (features: string[]) => number {
  const index = new Map(stored.features.map((feature, id) => [feature, id]));
  const bytes = new Int8Array(Buffer.from(stored.rows, 'base64'));
  const rows = new Float32Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) rows[i] = (bytes[i] as number) * stored.scale;
  const network = { rows, output: Float32Array.from(stored.output) };
  return (features) =>
    forward(
      network,
      features.map((feature) => index.get(feature)).filter((id) => id !== undefined),
    );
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
