import fc from 'fast-check';
import { expect, test } from 'vitest';
import { impossiblePercentages } from './impossible-percentages';

test.each([
  '12 of 40 (35.0%)',
  '12/40 [35%]',
  '12 of the 40 patients (35%)',
  '12 (35·0%) of 40',
  '35% (12/40)',
  '1,200 of 4,000 (31%)',
])('finds %s', (passage) => {
  expect(impossiblePercentages(`Fever fell in ${passage} given zorbatin.`)).toEqual([{ passage, computed: '30.0%' }]);
});

test.each([
  'Fever fell in 2 of 3 (66%).',
  'Fever fell in 2 of 3 (67.0%).',
  'Fever fell in 12 of 40 (70%).',
  'Fever fell in 10/30 (25%).',
  'Of 60 people, 40 came back, and fever fell in 12 of 40 (20%).',
  'Forty (50%) came back, and fever fell in 12 of the 40 (15%).',
  'We used Kaplan-Meier curves. Fever fell in 12 of 40 (35%).',
  'Fever came back in 12/40 (35%) (HR 0.7).',
  'After adjustment, fever fell in 12 of 40 (35%).',
  'Fever fell in 10-12 of 40 (35%).',
  'Fever fell in 10 to 12 of 40 (35%).',
  'Fever fell in 12 of 40 (35%-45%).',
  'Fever fell in 25-35% (12/40).',
  'Fever fell in 1 012 of 4000 (25%).',
  'Fever fell in 12 (0.3%) of 4 000 people.',
  'Most joined in 3/2020 (35%).',
  'Most joined on 1/12/20 (35%).',
  'Blood pressure was under 80/120 (35%).',
  'The usual dose was 10/40 (35%).',
  'Rashes were of grade 3/4 (35%).',
  'Most were in NYHA class 3/4 (35%).',
  'Few had BRCA 1/2 (5%).',
  'Few had a fever on days 1/2 (5%).',
])('is silent on: %s', (text) => {
  expect(impossiblePercentages(text)).toEqual([]);
});

test('a rounded or truncated percentage is never flagged', () => {
  const silent = (a, b, decimals, round) => {
    const [count, total] = [Math.min(a, b), Math.max(a, b)];
    const percent = (round((count * 10 ** (decimals + 2)) / total) / 10 ** decimals).toFixed(decimals);
    expect(impossiblePercentages(`Fever fell in ${count} of ${total} (${percent}%).`)).toEqual([]);
  };
  const size = fc.integer({ min: 1, max: 5000 });
  fc.assert(fc.property(size, size, fc.nat(2), fc.constantFrom(Math.round, Math.floor), silent), { seed: 1 });
});

test('a flood of percentages is checked only to the hundredth', () => {
  expect(impossiblePercentages('Fever fell in 12 of 40 (35.0%). '.repeat(500))).toHaveLength(100);
});
