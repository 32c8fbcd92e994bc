import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { finderFor, mentions } from './mentions';

const concept = (name, rest = {}) => ({ name, synonyms: [], abbreviations: [], known: true, ...rest });
const found = (sought, text) => finderFor(sought, text)(text).map(({ start, end }) => text.slice(start, end));

describe('mentions', () => {
  it.each([
    ["Alzheimer's disease", 'ALZHEIMER DISEASE', true],
    ['infantile haemangioma', 'infantile hemangiomas', true],
    ['tumour', 'tumors', true],
    ['edema', 'Oedema', true],
    ['oestrogen', 'estrogens', true],
    ['anemia', 'anaemia', true],
    ['beta blocker', 'β-blockers', true],
    ['alpha-lipoic acid', 'Α-Lipoic acid', true],
    ['Ménière disease', "Meniere's disease", true],
    ['ω-3', 'Ω-3', true],
    ['aspirin', 'İİ aspirin', true],
    ['aspirin', 'éaspirin', false],
    ['aspirin', 'aspiriné', false],
    ['aspirin', "aspirin'sé", true],
    ['neuropathy', 'neuropathies', true],
    ['hospitalisation', 'hospitalizations', true],
    ['COVID-19', 'Covid19', true],
    ['SSRIs', 'an SSRI', true],
    ['UTI', 'two UTIs', true],
    ['beta blockers', 'a β-blocker', true],
    ["Sjögren's syndrome", 'Sjogren syndrome', true],
    ['AIDS', 'hearing aids', false],
    ['ketamine', 'esketamine', false],
    ['(', 'anything (at all)', false],
  ])('%s in "%s": %s', (name, text, expected) => expect(mentions(concept(name), text)).toBe(expected));
});

describe('finderFor', () => {
  const disease = concept('pale disease', { abbreviations: ['PD'], lookalikes: ['false pale disease'] });

  it.each([
    ['PD got worse.', []],
    ['In pale disease, PD got worse but not PDQ.', ['pale disease', 'PD']],
    ['False pale disease is rare.', []],
    ['Pale disease (PaD) is rare. PaD hurts.', ['Pale disease', 'PaD', 'PaD']],
    ['Pale disease (PHQ-9) was scored. PHQ-9 fell.', ['Pale disease']],
    ['In pale disease we measured the blood levels and pharmacodynamics (PD). PD varied.', ['pale disease']],
  ])('%s', (text, expected) => expect(found(disease, text)).toEqual(expected));

  it('takes any name as plain text', () => {
    const text = fc.string({ unit: 'binary', maxLength: 20 });
    const property = fc.property(text, text, (name, other) => {
      const sought = concept(name, { abbreviations: [other], lookalikes: [other] });
      for (const written of found(sought, `${name} ${other}`)) expect(written).not.toBe('');
    });
    fc.assert(property, { seed: 7, numRuns: 100 });
  });
});
