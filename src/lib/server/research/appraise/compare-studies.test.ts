import { describe, expect, it } from 'vitest';
import { compareStudies, weighStudies } from './compare-studies';

const reading = (direction, design = 'rct', participants = 200) => ({
  direction,
  design,
  participants,
  confidence: 0.9,
});

describe('weighStudies', () => {
  it('lets one large trial outweigh any number of small or weak studies', () => {
    const many = Array.from({ length: 30 }, () => reading('lower', 'rct', 40));
    const weak = Array.from({ length: 30 }, () => reading('lower', 'observational', 5000));
    expect(weighStudies([...many, reading('no_difference', 'rct', 4000)])).toBe('no_difference');
    expect(weighStudies([...weak, reading('no_difference', 'rct', 4000)])).toBe('no_difference');
  });

  it('is uncertain where studies of like weight point opposite ways', () => {
    expect(weighStudies([reading('higher'), reading('lower')])).toBe('uncertain');
  });

  it('does not let a small null trial cancel a finding', () => {
    expect(weighStudies([reading('lower'), reading('no_difference', 'rct', 60)])).toBe('lower');
  });

  it('has insufficient evidence without a reported result', () => {
    expect(weighStudies([])).toBe('insufficient');
    expect(weighStudies([reading('unclear'), reading('lower', 'protocol')])).toBe('insufficient');
  });
});

describe('compareStudies', () => {
  it('gives each study its design, direction and quote, in order', () => {
    const quote = 'Relapse was less frequent with zorvamide than with placebo (11% vs 29%, p = 0.001).';
    const studies = [
      { title: 'Zorvamide: a randomised controlled trial', abstract: `We randomly assigned 240 adults. ${quote}` },
      { title: 'A rash after zorvamide: a case report', abstract: 'We report a 50-year-old man with a rash.' },
    ];
    expect(compareStudies({ intervention: 'zorvamide', comparator: 'placebo', outcome: 'relapse', studies })).toEqual({
      answer: 'lower',
      studies: [
        { design: 'rct', direction: 'lower', quote },
        { design: 'case_report', direction: 'unclear', quote: '' },
      ],
    });
  });
});
