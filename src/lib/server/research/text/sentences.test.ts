import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readJsonLines, skipWithoutData } from '../../../../../tests/support/real-data';
import { splitSentences } from './sentences';

const standsInText = (text) => splitSentences(text).every((sentence) => text.startsWith(sentence.text, sentence.start));

describe('splitSentences', () => {
  it.each([
    ['Pain fell (3.1 vs. 4.2). Sleep did not.', ['Pain fell (3.1 vs. 4.2).', 'Sleep did not.']],
    ['See Doe et al. 2001. mTOR rose.', ['See Doe et al. 2001.', 'mTOR rose.']],
    ['Little is known.; To test zorblaxin.', ['Little is known.;', 'To test zorblaxin.']],
    ['Pain fell.The effect faded.', ['Pain fell.', 'The effect faded.']],
    ['It is on ClinicalTrials.gov now.', ['It is on ClinicalTrials.gov now.']],
    ['Zorblaxin outcomes: a trial', ['Zorblaxin outcomes: a trial']],
    [' \n ', []],
  ])('%s', (text, expected) => expect(splitSentences(text).map((sentence) => sentence.text)).toEqual(expected));

  it('takes off labels, and keeps their part until the next', () => {
    const text = 'AIM: To test it.\nDesign, setting, and participants: A trial. It was small.\nResults:\nPain fell.';
    expect(splitSentences(text).map(({ part, text }) => `${part}: ${text}`)).toEqual([
      'background: To test it.',
      'methods: A trial.',
      'methods: It was small.',
      'results: Pain fell.',
    ]);
  });

  it('gives each sentence exactly as it stands', () => {
    const piece = fc.oneof(fc.constantFrom('. ', '.', '\n', 'RESULTS: ', 'The ', '(', ')', 'vs'), fc.string());
    fc.assert(
      fc.property(fc.array(piece), (pieces) => standsInText(pieces.join(''))),
      { seed: 7 },
    );
  });
});

describe.skipIf(skipWithoutData('sentences of real abstracts'))('on real abstracts', () => {
  it('gives quotable sentences, few of them run together', () => {
    const abstracts = readJsonLines('corpus/pubmed.jsonl.gz').map((paper) => paper.abstract ?? '');
    expect(abstracts.every(standsInText)).toBe(true);
    const lengths = abstracts.flatMap(splitSentences).map((sentence) => sentence.text.length);
    expect(lengths.filter((length) => length > 900).length / lengths.length).toBeLessThan(0.001);
  }, 60_000);
});
