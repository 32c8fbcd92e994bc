import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readDirection, readSentence } from './read-direction';

const ask = (outcome, intervention = 'zorvamide', comparator = 'placebo') => ({ intervention, comparator, outcome });
const OPPOSITE = { higher: 'lower', lower: 'higher', no_difference: 'no_difference' };

const SENTENCES = [
  ['mortality', 'lower', 'Mortality was significantly lower with zorvamide than with placebo.'],
  ['mortality', 'lower', 'Mortality was higher in the placebo group than in the zorvamide group (p = 0.01).'],
  ['mortality', 'higher', 'Compared with placebo, zorvamide increased mortality (HR 1.62, 95% CI 1.20-2.19).'],
  ['mortality', 'no_difference', 'Zorvamide did not reduce mortality compared with placebo.'],
  ['mortality', 'no_difference', 'Mortality was lower with zorvamide than placebo (HR 0.84, 95% CI 0.62 to 1.14).'],
  ['mortality', 'no_difference', 'Mortality tended to be lower with zorvamide than with placebo (P = .09).'],
  ['mortality', 'lower', 'Death occurred in 12% of the zorvamide group and 30% of the placebo group (p<0.001).'],
  ['mortality', 'lower', 'Death occurred in 30% of the placebo group and 12% of the zorvamide group (p<0.001).'],
  [
    'relapse',
    'lower',
    'Relapse was 31% in the placebo group, 22% with low-dose quelatin and 9% with zorvamide (p<0.01).',
  ],
  ['relapse', 'higher', 'The hazard ratio for relapse with zorvamide versus placebo was 1.71 (95% CI 1.22-2.40).'],
  ['relapse', 'lower', 'The hazard ratio for relapse with zorvamide versus placebo was 0.51 (95% CI 0.32-0.80).'],
  ['cure rate', 'no_difference', 'Zorvamide was non-inferior to placebo for cure rate (81% vs 83%).'],
  ['cure rate', 'no_difference', 'Zorvamide was not inferior to placebo in cure rate.'],
  ['pain', 'lower', 'Zorvamide significantly improved pain compared with placebo.'],
  ['pain', 'higher', 'Pain was significantly worse with zorvamide than with placebo.'],
  ['walking distance', 'higher', 'Zorvamide significantly improved walking distance compared with placebo.'],
  ['pain', 'lower', 'Zorvamide gave a greater reduction in pain than placebo (p = 0.002).'],
  ['reduction in pain', 'higher', 'Zorvamide gave a greater reduction in pain than placebo (p = 0.002).'],
  [
    'overall survival',
    'higher',
    'Overall survival was longer with zorvamide than placebo (HR 0.61, 95% CI 0.45-0.82).',
  ],
  ['fever', 'lower', 'Zorvamide reduced fever (p = 0.01) but not cough (p = 0.64) compared with placebo.'],
  ['cough', 'no_difference', 'Zorvamide reduced fever (p = 0.01) but not cough (p = 0.64) compared with placebo.'],
  [
    'nausea',
    'higher',
    'Zorvamide patients had less fever (p = 0.01) and more nausea (p = 0.02) than placebo patients.',
  ],
  [
    'fever',
    'no_difference',
    'Although fever did not differ, cough was significantly lower with zorvamide (p = 0.004).',
  ],
];

describe('readSentence', () => {
  it.each(SENTENCES)('reads %s as %s: %s', (outcome, direction, sentence) => {
    expect(readSentence(sentence, ask(outcome)).direction).toBe(direction);
  });

  it.each(SENTENCES)('turns %s (%s) round when the arms are swapped: %s', (outcome, direction, sentence) => {
    expect(readSentence(sentence, ask(outcome, 'placebo', 'zorvamide')).direction).toBe(OPPOSITE[direction]);
  });

  it.each([
    'We tested whether zorvamide reduces mortality.',
    'Mortality was recorded at 28 days.',
    'The effect of zorvamide on mortality is unknown.',
    '',
  ])('finds no result in "%s"', (sentence) => {
    expect(readSentence(sentence, ask('mortality'))).toEqual({ direction: 'unclear', confidence: 0 });
  });
});

describe('readDirection', () => {
  const trial = {
    title: 'Zorvamide for marsh fever: a randomised trial',
    text: [
      'BACKGROUND: Zorvamide reduced mortality in mice.',
      'METHODS: Adults were given placebo (group A) or zorvamide (group B). We measured the marsh fatigue index (MFI).',
      'RESULTS: Mortality, the primary outcome, was 14% in group A and 12% in group B (p = 0.58). ' +
        'MFI was significantly higher in group A than in group B (p = 0.01).',
      'CONCLUSIONS: Zorvamide is a promising treatment that may improve recovery.',
    ].join('\n'),
  };

  it('keeps a failed primary outcome apart from a hopeful secondary one', () => {
    expect(readDirection(trial, ask('mortality'))).toMatchObject({
      direction: 'no_difference',
      quote: 'Mortality, the primary outcome, was 14% in group A and 12% in group B (p = 0.58).',
    });
  });

  it('follows abbreviations and the labels of arms', () => {
    expect(readDirection(trial, ask('marsh fatigue index'))).toMatchObject({
      direction: 'lower',
      quote: 'MFI was significantly higher in group A than in group B (p = 0.01).',
    });
  });

  it('is unclear about an outcome that is not reported', () => {
    expect(readDirection(trial, ask('the risk of hip fracture'))).toMatchObject({ direction: 'unclear', quote: '' });
  });

  it('is unclear about an outcome that is only planned', () => {
    const text = 'METHODS: Mortality and fever were recorded.\nRESULTS: Fever was lower with zorvamide (p = 0.01).';
    expect(readDirection({ title: 'A trial', text }, ask('mortality')).direction).toBe('unclear');
  });

  it('reads a title that states the result', () => {
    const title = 'Zorvamide reduces mortality in marsh fever';
    expect(readDirection({ title, text: '' }, ask('mortality'))).toMatchObject({ direction: 'lower', quote: title });
  });

  it('quotes the study exactly, with a confidence from 0 to 1, whatever the text', () => {
    const words = fc.constantFrom(...SENTENCES.flatMap(([, , sentence]) => sentence.split(' ')), '\n', 'constructor');
    const text = fc
      .array(fc.oneof(words, words, fc.string({ unit: 'grapheme' })), { size: 'medium' })
      .map((each) => each.join(' '));
    const property = fc.property(text, text, words, (title, body, outcome) => {
      const { direction, confidence, quote } = readDirection({ title, text: body }, ask(outcome));
      expect(title.includes(quote) || body.includes(quote)).toBe(true);
      expect(quote === '').toBe(direction === 'unclear');
      expect(confidence >= 0 && confidence <= 1).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
