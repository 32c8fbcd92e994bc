import { forward, type Network, type StoredNetwork } from '$lib/server/research/appraise/direction/network';

export interface Settings {
  hidden: number;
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

/** A network with its Adagrad state. */
export class Learner implements Network {
  readonly rows: Float32Array;
  readonly output: Float32Array;
  private readonly squares: Float32Array;

  constructor(
    size: number,
    private readonly settings: Settings,
    private readonly random: () => number,
  ) {
    const width = settings.hidden + 1;
    this.rows = Float32Array.from({ length: size * width }, (_, i) => (i % width ? (random() - 0.5) * 0.1 : 0));
    this.output = Float32Array.from({ length: settings.hidden }, (_, unit) => (unit % 2 ? 0.5 : -0.5));
    this.squares = new Float32Array(this.rows.length).fill(settings.damping);
  }

  run(all: Int32Array): Scored {
    const ids: number[] = [];
    for (const id of all) if (this.random() >= this.settings.dropout) ids.push(id);
    const sums = new Float32Array(this.output.length + 1);
    return { score: forward(this, ids, sums), learn: (slope) => this.step(ids, sums, slope) };
  }

  private step(ids: number[], sums: Float32Array, slope: number): void {
    if (Math.abs(slope) < 0.002) return;
    const { rows, squares, settings } = this;
    for (let unit = 0; unit < sums.length; unit++) {
      if (unit > 0 && sums[unit]! <= 0) continue;
      const gradient = unit === 0 ? slope : slope * this.output[unit - 1]!;
      const decay = settings.decay * Math.abs(slope);
      for (const id of ids) {
        const at = id * sums.length + unit;
        squares[at]! += gradient * gradient;
        rows[at]! -= (settings.rate * (gradient + decay * rows[at]!)) / Math.sqrt(squares[at]!);
      }
    }
  }

  /** The network to read with: scaled for the features that training dropped. */
  settled(): Network {
    return { rows: this.rows.map((weight) => weight * (1 - this.settings.dropout)), output: this.output };
  }
}

export function store({ rows, output }: Network, features: string[]): StoredNetwork {
  const scale = rows.reduce((largest, weight) => Math.max(largest, Math.abs(weight)), 0) / 127;
  const bytes = Int8Array.from(rows, (weight) => Math.round(weight / scale));
  return { features, scale, rows: Buffer.from(bytes.buffer).toString('base64'), output: [...output] };
}

/** A linear congruential generator, so that training gives the same weights every time. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
