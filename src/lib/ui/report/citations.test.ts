import { expect, it } from 'vitest';
import { citedRecord, quotesOf } from './citations';

const finding = (text, quote) => ({ kind: 'finding', text, citations: [{ evidenceId: 'a', quote }] });
const run = {
  evidence: [{ id: 'a' }],
  report: {
    references: ['a'],
    candidates: [],
    hypotheses: [],
    sections: [{ statements: [finding('Trial: “It worked.”', 'It worked.'), finding('It was safe.', 'None died.')] }],
  },
};

const [record] = run.evidence;

it('picks the quote that belongs to the passage around a marker', () => {
  expect(quotesOf(record, run.report, '“It worked.” ')).toEqual(['It worked.']);
  expect(quotesOf(record, run.report, 'It was safe. ')).toEqual(['None died.']);
  expect(quotesOf(record, run.report, 'Elsewhere')).toEqual(['It worked.', 'None died.']);
});

it('opens nothing for a number with no reference', () => {
  expect(citedRecord(run, 1)).toBe(record);
  expect(citedRecord(run, 2)).toBeUndefined();
  expect(citedRecord({ ...run, report: null }, 1)).toBeUndefined();
});

it('opens the record that a draft cites, and marks no words but those that the draft quotes', () => {
  expect(citedRecord({ ...run, report: null, draftReferences: ['b', 'a'] }, 2)).toBe(record);
  expect(quotesOf(record, null, 'Trial: “It worked.” ')).toEqual(['It worked.']);
  expect(quotesOf({ ...record, appraisal: { quote: 'It worked.' } }, null, 'It was safe.')).toEqual([]);
});
