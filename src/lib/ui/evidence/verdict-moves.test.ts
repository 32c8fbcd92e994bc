import { expect, it } from 'vitest';
import { verdictMoves } from './verdict-moves';

const graded = (label, certainty) => ({ verdict: { label, certainty }, candidates: [] });
const open = (...candidates) => ({
  verdict: null,
  candidates: candidates.map(([drug, verdict]) => ({ drug, condition: 'gout', verdict, certainty: 'low' })),
});

it.each([
  [graded('supported', 'high'), 'The verdict stays supported (high certainty).'],
  [graded('supported', 'very_low'), 'Certainty moved from high to very low.'],
  [graded('mixed', 'low'), 'The verdict moved from supported to mixed (low certainty).'],
])('says what moved: %#', (after, words) => expect(verdictMoves(graded('supported', 'high'), after)).toBe(words));

it('follows each candidate by name, wherever it now ranks', () => {
  const before = open(['zorblax', 'supported'], ['quenol', 'promising']);
  expect(verdictMoves(before, before)).toBe('No verdict moved.');
  expect(verdictMoves(before, open(['quenol', 'promising'], ['zorblax', 'mixed']))).toBe(
    'The verdict on zorblax for gout moved from supported (low certainty) to mixed (low certainty).',
  );
});
