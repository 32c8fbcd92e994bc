import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crossesNull, readEffects } from './effects';

const read = (text) => readEffects(text).map((e) => `${e.measure} ${e.value} ${e.low} ${e.high} ${e.level}`);

describe('readEffects', () => {
  it.each([
    ['(hazard ratio [HR] 0·61, 95% CI 0·41–0·91)', 'HR 0.61 0.41 0.91 95'],
    ['(adjusted odds ratio, 1.31; 97.5% confidence interval [CI], 0.91 to 1.81)', 'OR 1.31 0.91 1.81 97.5'],
    ['(rate ratio 1.11 [95% credible interval, 0.71-1.61])', 'RR 1.11 0.71 1.61 95'],
    ['(MD −3.1 points, 95% CI −5.1–−1.1)', 'MD -3.1 -5.1 -1.1 95'],
    ['(SMD = -0.41, 95% CI: -0.71--0.11)', 'SMD -0.41 -0.71 -0.11 95'],
    ["Hedges' g = 0.51 [0.21, 0.81]", 'SMD 0.51 0.21 0.81 95'],
    ['(standardised mean difference -.31; 90% CI -.61, .01)', 'SMD -0.31 -0.61 0.01 90'],
    ['aOR (95% CI) 2.1 (1.1-4.1)', 'OR 2.1 1.1 4.1 95'],
  ])('reads %s', (text, effect) => {
    expect(read(text)).toEqual([effect]);
  });

  it.each([
    '(HR 0.51, 95% CI 0.61-0.91)',
    '(OR -0.5, 95% CI -0.9 to -0.1)',
    '(risk difference, 2.1; 95% CI, 1.1 to 3.1)',
    '(difference, 4.1 percentage points; 95% CI, 1.1 to 7.1)',
    'The HR was 0.71, and survival was 11.1 months (95% CI 9.1-13.1).',
    'Median age was 61 (51-71) or 62 (52-72).',
    '(log odds ratio 0.51, 95% CI 0.11 to 0.91)',
  ])('rejects %s', (text) => {
    expect(read(text)).toEqual([]);
  });

  it('gives each estimate of a list its own outcome', () => {
    const text = 'Zorvatin lowered the risk of relapse (HR 0.71, 95% CI 0.51-0.91) and stroke (0.81, 0.61-1.11).';
    expect(readEffects(text)).toMatchObject([
      { measure: 'HR', value: 0.71, outcome: 'relapse', quote: text },
      { measure: 'HR', value: 0.81, outcome: 'stroke' },
    ]);
  });

  it('reads back any consistent difference', () => {
    const tenths = fc.uniqueArray(fc.integer({ min: -999, max: 999 }), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(tenths, fc.constantFrom(' to ', '–', '-', ', '), (numbers, dash) => {
        const [low, value, high] = numbers.sort((a, b) => a - b).map((each) => each / 10);
        expect(readEffects(`(MD ${value}; 95% CI ${low}${dash}${high})`)).toMatchObject([{ value, low, high }]);
      }),
      { seed: 1 },
    );
  });
});

it('crossesNull looks for 1 in a ratio and 0 in a difference', () => {
  expect(crossesNull({ measure: 'RR', low: 0.8, high: 1 })).toBe(true);
  expect(crossesNull({ measure: 'MD', low: 0.8, high: 1.2 })).toBe(false);
});
