import type { Stance } from '$lib/domain/evidence';

const LEAST_AGREEMENTS = 3;
const LEAST_SHARE = 0.75;

/**
 * A model earns the right to change readings by matching the built-in reader where that one is sure. One that guesses,
 * or gives every record the same answer, changes nothing.
 */
export class TrackRecord {
  private readonly answers = new Set<Stance>();
  private tried = 0;
  private agreed = 0;

  /** `answer` is absent where the model gave none, or one that the record belies. */
  note(expected: Stance, answer: Stance | undefined): void {
    if (answer) this.answers.add(answer);
    if (expected === 'unclear') return;
    this.tried += 1;
    if (answer === expected) this.agreed += 1;
  }

  get trusted(): boolean {
    return this.answers.size > 1 && this.agreed >= Math.max(LEAST_AGREEMENTS, this.tried * LEAST_SHARE);
  }
}
