export interface Settings {
  rate: number;
  dropout: number;
  decay: number;
  /** Adagrad's starting sum of squares. A larger one keeps rare features from taking long steps. */
  damping: number;
}

/** A score, and the way to move the weights so that the loss, whose slope at that score is given, falls. */
export interface Scored {
  score: number;
  learn: (slope: number) => void;
}

/** A linear scorer that learns by Adagrad, with dropout of features. */
export class Learner {
  private readonly weights: Float64Array;
  private readonly squares: Float64Array;

  constructor(
    size: number,
    private readonly settings: Settings,
    private readonly random: () => number,
  ) {
    this.weights = new Float64Array(size);
    this.squares = new Float64Array(size).fill(settings.damping);
  }

  run(all: Int32Array): Scored {
    const ids: number[] = [];
    for (const id of all) if (this.random() >= this.settings.dropout) ids.push(id);
    return { score: total(this.weights, ids), learn: (slope) => this.step(ids, slope) };
  }

  /** The weights to read with: scaled for the features that training dropped. */
  settled(): Float64Array {
    return this.weights.map((weight) => weight * (1 - this.settings.dropout));
  }

  private step(ids: number[], slope: number): void {
    const { weights, squares, settings } = this;
    const decay = settings.decay * Math.abs(slope);
    for (const id of ids) {
      squares[id]! += slope * slope;
      weights[id]! -= (settings.rate * (slope + decay * weights[id]!)) / Math.sqrt(squares[id]!);
    }
  }
}

export function total(weights: Float64Array, ids: Iterable<number>): number {
  let sum = 0;
  for (const id of ids) sum += weights[id]!;
  return sum;
}

/** A linear congruential generator, so that training gives the same weights every time. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
