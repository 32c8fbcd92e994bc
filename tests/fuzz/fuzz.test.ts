import { expect, test } from 'vitest';
import { fuzz } from './fuzz';
import { TARGETS } from './targets';

test.each(Object.keys(TARGETS))('%s survives mutations and floods', async (name) => {
  expect(await fuzz(name, { seed: 1, cases: 12 })).toEqual({ tried: 12 });
});
