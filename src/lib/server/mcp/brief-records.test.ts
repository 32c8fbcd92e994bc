import fc from 'fast-check';
import { expect, it } from 'vitest';
import { study } from '../../../../tests/support/studies';
import { briefRecords, TEXT_BUDGET } from './brief-records';

const abstractOf = (words) => `Aim first. ${'-12.5 '.repeat(words)}It did not help.`;

it('fits any records in the budget, keeping their ends and cutting no number', () => {
  const fits = fc.property(fc.array(fc.nat(6000), { maxLength: 25, size: 'max' }), (lengths) => {
    const records = lengths.map((words) => study('rct', 'no_effect', 10, { text: abstractOf(words) }));
    const briefs = briefRecords(records);
    expect(briefs.map(({ text }) => text).join('').length).toBeLessThanOrEqual(TEXT_BUDGET);
    for (const [index, { text, truncated }] of briefs.entries()) {
      expect(truncated).toBe(text !== records[index].text);
      expect(text.replaceAll('-12.5 ', '')).toBe(`Aim first. ${truncated ? '[…] ' : ''}It did not help.`);
    }
  });
  fc.assert(fits, { seed: 5, numRuns: 50 });
});

it('gives a long text the room that short ones leave', () => {
  const records = [2000, 5, 5, 5].map((words) => study('rct', 'no_effect', 10, { text: abstractOf(words) }));
  expect(briefRecords(records).map(({ truncated }) => truncated)).toEqual([false, false, false, false]);
});
