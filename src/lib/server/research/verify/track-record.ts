const LEAST_AGREEMENTS = 3;
const LEAST_SHARE = 0.75;

/**
 * A model earns the right to change readings by matching the built-in reader where that one is sure. One that guesses,
 * or gives every record the same answer, changes nothing.
 */
export class TrackRecord {
  private readonly tallies = new Map<string, { agreed: number; tried: number }>();

  note(expected: string, agreed: boolean): void {
    const tally = this.tallies.get(expected) ?? { agreed: 0, tried: 0 };
    this.tallies.set(expected, { agreed: tally.agreed + Number(agreed), tried: tally.tried + 1 });
  }

  get trusted(): boolean {
    const tallies = [...this.tallies.values()];
    const sum = (key: 'agreed' | 'tried'): number => tallies.reduce((total, tally) => total + tally[key], 0);
    const isBlind = tallies.some(({ agreed, tried }) => agreed === 0 && tried > 1);
    return sum('agreed') >= LEAST_AGREEMENTS && sum('agreed') >= sum('tried') * LEAST_SHARE && !isBlind;
  }
}
