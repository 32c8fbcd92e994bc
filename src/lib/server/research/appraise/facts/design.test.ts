import { describe, expect, it } from 'vitest';
import { readDesign } from './design';

const TITLE = 'Zorvatin for glimmer fever';
const RESULT = 'Fever was shorter with zorvatin (p = 0.01).';

describe('readDesign', () => {
  it.each([
    ['rct', TITLE, `In all, 81 adults were randomly assigned to zorvatin or placebo. ${RESULT}`],
    ['protocol', `${TITLE}: protocol for a randomised trial`, 'Adults are randomly assigned.'],
    ['protocol', `${TITLE}: a randomised trial`, 'In all, 81 adults will be randomised to zorvatin or placebo.'],
    ['other', `Comment on "${TITLE}: a randomised trial"`, 'The 81 patients were randomised well.'],
    ['review', TITLE, 'Several randomised trials have tested zorvatin. This review discusses its role and future.'],
    ['systematic_review', `${TITLE}: a meta-analysis of randomised trials`, RESULT],
    [
      'nonrandomized_trial',
      TITLE,
      `In this open-label study 21 adults received zorvatin. ${RESULT} Randomised trials are needed.`,
    ],
    [
      'observational',
      `${TITLE}: a target trial emulation`,
      `We emulated a randomised trial in 901 patients. ${RESULT}`,
    ],
    ['observational', `${TITLE}: a Mendelian randomisation study`, `Variants of 901 individuals were used. ${RESULT}`],
    ['animal', TITLE, `Male mice were randomly assigned to zorvatin or saline by gavage. ${RESULT}`],
    [
      'in_vitro',
      'Zorvatin protects cultured cells',
      'Cells were exposed to zorvatin, and cell viability was measured.',
    ],
    ['case_report', TITLE, 'We report the case of a 41-year-old woman. Her fever resolved after she took zorvatin.'],
  ])('finds %s in "%s"', (design, title, text) => {
    expect(readDesign({ title, text })).toBe(design);
  });

  it.each([
    ['rct', TITLE, ['Randomized Controlled Trial'], ['Humans']],
    ['animal', TITLE, ['Randomized Controlled Trial'], ['Animals']],
    ['protocol', `${TITLE}: rationale and design`, ['Randomized Controlled Trial'], []],
    ['systematic_review', TITLE, ['Review', 'Meta-Analysis'], []],
  ])('finds %s from the indexing', (design, title, publicationTypes, mesh) => {
    expect(readDesign({ title, text: RESULT, publicationTypes, mesh })).toBe(design);
  });
});
