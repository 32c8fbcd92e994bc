import { expect, it } from 'vitest';
import { tokenise } from './tokens';

it.each([
  ['p = 0.03', 'p_small'],
  ['P<.05', 'p_small'],
  ['p=0·0004', 'p_small'],
  ['P = 0,02', 'p_small'],
  ['p = 2.1 × 10-6', 'p_small'],
  ['p = 0.05', 'p_edge'],
  ['P > 0.05', 'p_large'],
  ['p-value of 0.31', 'p_large'],
  ['HR 0.70, 95% CI 0.55–0.90', 'ci_below'],
  ['odds ratio, 1.8; 95% confidence interval [CI], 1.2 to 2.7', 'ci_above'],
  ['RR 0.91 (0.70-1.18)', 'ci_null'],
  ['mean difference −2.1 (95% CI −3.0 to −1.2)', 'ci_below'],
  ['mean difference 0.5 (95% CI 0.2 to 0.8)', 'ci_above'],
  ['difference 0.4, 95% CI -0.3, 1.1', 'ci_null'],
  ['62% (95% CI 51-73)', 'ci_plain'],
])('reads "%s" as %s', (text, reading) => {
  expect(
    tokenise(text)
      .filter(({ kind }) => kind === 'statistic')
      .map(({ word }) => word),
  ).toEqual([reading]);
});
