import { expect, it } from 'vitest';
import { accuracy, macroF1, majorityAnswers } from '../../eval/measure';

it('averages F1 over the expected labels, counting any other answer as a miss', () => {
  expect(macroF1(['a', 'a', 'b', 'b'], ['a', 'unclear', 'b', 'a'])).toBeCloseTo((1 / 2 + 2 / 3) / 2);
});

it('scores the commonest label as the baseline', () => {
  const expected = ['a', 'b', 'b', 'c'];
  expect(accuracy(expected, majorityAnswers(expected))).toBe(0.5);
});
