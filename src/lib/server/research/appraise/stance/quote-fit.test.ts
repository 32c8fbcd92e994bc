import { describe, expect, it } from 'vitest';
import { appraiseRecord } from '../appraise-record';

const concept = (name) => ({ name, synonyms: [], abbreviations: [], known: false });
const TRIAL = 'Zorbex for glimmer fever: a randomised, placebo-controlled trial';
const COHORT = 'Zorbex for glimmer fever: a retrospective cohort study';
const METHODS = 'METHODS: We randomly assigned 400 adults with glimmer fever to zorbex or placebo.';

function appraise(title, ...lines) {
  const text = lines.join('\n');
  const record = { id: 'pmid:1', source: 'pubmed', ids: {}, title, text, authors: [], flags: [], relevance: 1 };
  return appraiseRecord(record, { drug: concept('zorbex'), condition: concept('glimmer fever'), intent: 'treat' });
}

describe('a sentence that is no finding on the question', () => {
  it('is told from one that is', () => {
    expect(appraise(TRIAL, METHODS, 'CONCLUSIONS: Zorbex was effective for glimmer fever.').stance).toBe('benefit');
    expect(appraise(TRIAL, METHODS, 'CONCLUSIONS: Zorbex did not improve glimmer fever.').stance).toBe('no_effect');
  });

  it.each([
    ['another complaint', 'CONCLUSIONS: Zorbex is effective for insomnia in patients with glimmer fever.'],
    ['the groups at the start', 'RESULTS: Zorbex users were similar to controls in terms of age and glimmer fever.'],
    ['a regimen with or without it', 'CONCLUSIONS: Rest with or without zorbex improved glimmer fever.'],
    ['a claim that it takes back', 'CONCLUSIONS: Despite no statistical significance, zorbex reduced glimmer fever.'],
    ['a tie with another treatment', 'CONCLUSIONS: Zorbex was not superior to quellamab for glimmer fever.'],
    [
      'a lack of evidence',
      'CONCLUSIONS: Firm evidence to support the use of zorbex in the routine care of adults with glimmer fever is lacking.',
    ],
    ['two forms of the drug', 'CONCLUSIONS: Slow zorbex did not reduce mortality in comparison with zorbex.'],
    [
      'the drug as the control',
      'CONCLUSIONS: Adding rest to zorbex improved glimmer fever over treatment with zorbex alone.',
    ],
    ['too little evidence', 'CONCLUSIONS: The data are inadequate to support the use of zorbex in glimmer fever.'],
    ['a bracketed null', 'CONCLUSIONS: Mortality was (non-significantly) lower with zorbex than with placebo.'],
    [
      'a triple therapy',
      'CONCLUSIONS: Triple therapy with zorbex, metformin and aspirin is effective for glimmer fever.',
    ],
    ['a caveat', 'CONCLUSIONS: Zorbex may not be effective for everyone with glimmer fever.'],
  ])('leaves the stance unclear: %s', (_kind, line) => {
    expect(appraise(TRIAL, METHODS, line).stance).toBe('unclear');
  });

  it('does not take a result in cells for one in people', () => {
    expect(appraise(COHORT, 'CONCLUSIONS: Zorbex reduced glimmer fever in cultured cells.').stance).toBe('unclear');
  });

  it('does not take work on cells for a cohort because it speaks of patients', () => {
    const text =
      'Patients with glimmer fever have few options. Here we show that zorbex inhibited the growth of the germ in cultured cells in vitro. It might be effective in patients.';
    expect(appraise('Zorbex is a candidate drug against glimmer fever', text).design).toBe('in_vitro');
  });

  it('keeps a grave outcome, though the title lists another complaint too', () => {
    const title = 'Zorbex for glimmer fever and insomnia: a meta-analysis of randomised trials';
    expect(appraise(title, 'CONCLUSIONS: Zorbex was effective in preventing clinical deterioration.').stance).toBe(
      'benefit',
    );
  });

  it('does not credit the drug with what a combination did', () => {
    const line = 'CONCLUSIONS: Zorbex combined with QX-4410 reduced mortality in glimmer fever.';
    expect(appraise(COHORT, line).stance).toBe('unclear');
    expect(appraise(COHORT, line.replace(' combined with QX-4410', '')).stance).toBe('benefit');
  });
});

describe('one result against the rest of the abstract', () => {
  it('does not take a gain from a review that concludes against', () => {
    const review = 'Zorbex for glimmer fever: a systematic review and meta-analysis of randomised trials';
    const gain = 'RESULTS: Zorbex significantly reduced symptoms of glimmer fever.';
    const closing = 'CONCLUSIONS: There is no convincing support for zorbex and its side effects are many.';
    expect(appraise(review, gain, closing).stance).not.toBe('benefit');
  });

  it('does not take a null side result from a trial that found a gain', () => {
    const results =
      'RESULTS: The spots cleared significantly better in the second arm. There was no difference in mortality between the groups.';
    expect(appraise(TRIAL, METHODS, results).stance).toBe('unclear');
  });
});

describe('harms', () => {
  const EVENTS = 'RESULTS: Adverse events occurred in 12% of patients.';

  it('are taken unnamed only from a study of this drug', () => {
    expect(appraise(TRIAL, METHODS, EVENTS).harms).toContain('12%');
    expect(appraise('Zorbex, quellamab, and rest for glimmer fever', EVENTS).harms).toBeUndefined();
    expect(appraise('QX-4410 followed by zorbex for glimmer fever', EVENTS).harms).toBeUndefined();
  });

  it.each([
    'CONCLUSIONS: Zorbex was effective and well tolerated.',
    'RESULTS: Safety assessments included adverse events on zorbex.',
  ])('are not read from %s', (line) => {
    expect(appraise(TRIAL, METHODS, line).harms).toBeUndefined();
  });
});

describe('size', () => {
  it('is left unknown where a review counts its people outcome by outcome', () => {
    const line =
      'RESULTS: In total, 9 trials (8,100 participants) assessed sleep and 3 trials (240 participants) assessed spots.';
    expect(appraise('Zorbex for glimmer fever: a meta-analysis', line).participants).toBeUndefined();
  });

  it('is not that of a group within the trial', () => {
    const line = 'RESULTS: A total of 9,400 participants, including 310 older participants, underwent randomization.';
    expect(appraise(TRIAL, line).participants).toBe(9400);
  });

  it('is not the number of a study', () => {
    const line = 'RESULTS: In all, 310 patients in study 1 were randomly assigned to zorbex or placebo.';
    expect(appraise(TRIAL, line).participants).not.toBe(1);
  });

  it('is read from where and when a trial was conducted', () => {
    const line = 'METHODS: A randomised trial was conducted over three winters among 1240 volunteers.';
    expect(appraise(TRIAL, line).participants).toBe(1240);
  });
});
