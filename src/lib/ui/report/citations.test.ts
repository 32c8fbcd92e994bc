import { expect, it } from 'vitest';
import { resolveMarker } from './citations';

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

it('picks the quote that belongs to the passage around a marker', () => {
  expect(resolveMarker(run, 1, '“It worked.” ').quotes).toEqual(['It worked.']);
  expect(resolveMarker(run, 1, 'It was safe. ').quotes).toEqual(['None died.']);
  expect(resolveMarker(run, 1, 'Elsewhere').quotes).toEqual(['It worked.', 'None died.']);
});

it('opens nothing for a number with no reference, or while the report is a draft', () => {
  expect(resolveMarker(run, 2, '')).toBeUndefined();
  expect(resolveMarker({ ...run, report: null }, 1, '')).toBeUndefined();
});
