import { expect, it } from 'vitest';
import { strongestFirst, studyLine } from './record-facts';

it('orders by weight, then by relevance', () => {
  const records = [
    { id: 'a', relevance: 0.5 },
    { id: 'b', relevance: 0.9, appraisal: { weight: 0 } },
    { id: 'c', relevance: 0.1, appraisal: { weight: 0.4 } },
  ];
  expect(strongestFirst(records).map(({ id }) => id)).toEqual(['c', 'b', 'a']);
});

it('describes a paper, and tells a planned size from an actual one', () => {
  const paper = { date: '2020-04', appraisal: { design: 'rct', participants: 1200 } };
  expect(studyLine(paper)).toBe('Randomised trial · 1,200 participants · 2020');
  const trial = {
    status: 'NOT_YET_RECRUITING',
    phases: ['PHASE2', 'PHASE3'],
    enrollment: { count: 80, actual: false },
  };
  expect(studyLine({ trial })).toBe('Registered study · Phase 2/3 · Not yet recruiting · 80 participants planned');
  expect(studyLine({ trial: { ...trial, status: 'COMPLETED' } })).toMatch(/Completed · 80 participants$/);
});
