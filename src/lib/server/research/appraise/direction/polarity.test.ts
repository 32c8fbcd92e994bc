import { expect, it } from 'vitest';
import { higherIsBetter } from './polarity';

it.each([
  ['mortality at 28 days', false],
  ['pain', false],
  ['pain relief', true],
  ['progression-free survival', true],
  ['time to recovery', false],
  ['time to relapse', true],
  ['quality of life', true],
  ['decline in quality of life', false],
  ['reduction in lung function', false],
  ['reduction in blood pressure', true],
  ['weight loss', true],
  ['blood loss', false],
  ['low birth weight', false],
  ['pancreatitis', false],
  ['HDL cholesterol', true],
  ['exercise capacity in heart failure', true],
  ['cognitive function in patients with dementia', true],
  ['improvement in pain', true],
  ['serum zorvamide', undefined],
  ['', undefined],
])('higherIsBetter(%j) is %s', (outcome, expected) => {
  expect(higherIsBetter(outcome)).toBe(expected);
});
