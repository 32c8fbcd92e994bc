import { expect, it } from 'vitest';
import { periodOf } from './periods';

it.each([
  [new Date(2030, 2, 2, 9), 'Today'],
  [new Date(2030, 2, 1, 0), 'Today'],
  [new Date(2030, 1, 28, 23, 59), 'Yesterday'],
  [new Date(2030, 1, 22), 'This past week'],
  [new Date(2030, 1, 21, 23, 59), 'February 2030'],
])('puts %s under %s', (at, period) => {
  expect(periodOf({ updatedAt: at.toISOString() }, new Date(2030, 2, 1, 0, 5))).toBe(period);
});
