import { expect, it } from 'vitest';
import { readStudyTraits } from './traits';

it.each([
  ['Zorvatin for fever', 'A proof-of-concept study had gone well. This was a phase 3 trial.', { pilot: false }],
  ['Zorvatin for fever', 'Scores fell in post hoc analyses of pooled data.', { secondaryAnalysis: true }],
  ['Zorvatin: a meta-analysis', 'We pooled 20 studies, with only two randomised trials.', { pools: 'both' }],
  [
    'Zorvatin and sleep: a post hoc analysis of the GLIM-2 trial',
    '',
    { secondaryAnalysis: true, acronyms: ['GLIM-2'] },
  ],
  ['Zorvatin and sleep', 'Data were drawn from a double-blind trial.', { secondaryAnalysis: true, blinded: true }],
  [
    'Zorvatin in fever (ZEST): a randomised trial with open-label extension',
    'In a post hoc analysis, sleep improved.',
    { secondaryAnalysis: false, controlled: true, acronyms: ['ZEST'] },
  ],
  [
    'Zorvatin: a pilot study',
    'Ten adults took it. Placebo-controlled trials are needed.',
    { pilot: true, controlled: false, blinded: false },
  ],
  [
    'Zorvatin: a systematic review and meta-analysis',
    'We screened 311 studies. Four randomised trials and three cohort studies were included.',
    { pools: 'both', metaAnalysis: true, studyCount: 7 },
  ],
  [
    'Zorvatin: a systematic review',
    'We included 9 randomised trials. Their variety precluded meta-analysis.',
    { pools: 'trials', metaAnalysis: false, studyCount: 9 },
  ],
  ['Zorvatin in rodents: a systematic review', '', { pools: 'preclinical' }],
])('reads the traits of "%s"', (title, text, traits) => {
  expect(readStudyTraits({ title, text })).toMatchObject(traits);
});

it('does not take the name of a reporting guideline for a meta-analysis', () => {
  const text = 'We followed the Preferred Reporting Items for Systematic Reviews and Meta-Analyses.';
  expect(readStudyTraits({ title: 'Zorvatin: a systematic review', text }).metaAnalysis).toBe(false);
});
