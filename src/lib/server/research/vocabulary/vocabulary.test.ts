import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mentions } from '../text/mentions';
import { phraseKey } from '../text/words';
import { conditionNames, findConditions, lookUpCondition } from './conditions';
import { CONDITIONS } from './data/conditions';
import { DRUG_CLASSES } from './data/drug-classes';
import { DRUGS } from './data/drugs';
import { drugNames, findDrugs, isApprovedFor, lookUpDrug } from './drugs';
import { readNames, readRows, unknownConcept } from './table';
import { respellings } from './typos';

const names = (found) => found.map(({ concept }) => concept.name);
const firstNames = (rows) => rows.map(([field]) => readNames(field.replace('*', '')).concept.name);

describe('the tables', () => {
  const drugRows = readRows(DRUGS);
  const conditionRows = readRows(CONDITIONS);
  const classes = firstNames(readRows(DRUG_CLASSES));

  it('have one line for each name', () => {
    const all = [
      ...firstNames(drugRows.filter(([field]) => field[0] !== '#')),
      ...classes,
      ...firstNames(conditionRows),
    ];
    const keys = all.map(phraseKey);
    expect(all.filter((_, at) => keys.indexOf(keys[at]) !== at)).toEqual([]);
  });

  it('refer only to conditions and classes that they hold', () => {
    const known = new Set([...firstNames(conditionRows), 'symptoms']);
    expect(conditionRows.filter(([, broader]) => broader && !known.has(broader.replace('=', '')))).toEqual([]);
    expect(drugRows.filter(([field, , group]) => field[0] === '#' && group && !classes.includes(group))).toEqual([]);
  });

  it('give no name to both a drug and a condition', () => {
    expect(drugNames.filter((name) => lookUpCondition(name))).toEqual([]);
  });

  it('let no lookalike hide a condition from itself', () => {
    const concepts = new Set(conditionNames.map(lookUpCondition));
    const hidden = [...concepts].flatMap((concept) =>
      [concept.name, ...concept.synonyms].filter((name) => !mentions(concept, name)),
    );
    expect(hidden).toEqual([]);
  }, 30_000);
});

describe('lookUpCondition', () => {
  it.each([
    ['depression', 'bipolar depression', true],
    ['cancer', 'glioblastoma', true],
    ["Alzheimer's", 'mild cognitive impairment', true],
    ["Alzheimer's", 'vascular dementia', false],
    ['hypertension', 'portal hypertension', false],
    ['COVID-19', 'post-COVID-19 condition', false],
  ])('%s takes in %s: %s', (name, text, expected) => expect(mentions(lookUpCondition(name), text)).toBe(expected));
});

describe('lookUpDrug', () => {
  it.each([
    ['Jardiance', 'empagliflozin'],
    ['METFORMIN HYDROCHLORIDE', 'metformin'],
    ['acetaminophen', 'paracetamol'],
    ['oestradiol', 'estradiol'],
    ['sulphasalazine', 'sulfasalazine'],
    ['SGLT-2 inhibitor', 'SGLT2 inhibitors'],
    ['β-blockers', 'beta blockers'],
    ['esketamine', 'esketamine'],
    ['placebo', undefined],
    ['', undefined],
  ])('%s is %s', (typed, name) => expect(lookUpDrug(typed)?.concept.name).toBe(name));

  it('describes a drug, and gives a class its members', () => {
    expect(lookUpDrug('empagliflozin')).toMatchObject({
      drugClass: 'SGLT2 inhibitors',
      action: 'SGLT2 inhibitor',
      originalUse: 'type 2 diabetes',
      isClass: false,
    });
    expect(lookUpDrug('statins').isClass).toBe(true);
    expect(lookUpDrug('statins').concept.synonyms).toContain('simvastatin');
  });
});

describe('findDrugs', () => {
  it.each([
    ['Metformin, but not placebo, statins or surgery, helped.', ['metformin']],
    ['They took zorbatinib or Flurbimab.', ['zorbatinib', 'flurbimab']],
    ['They took nirmatrelvir/ritonavir.', ['nirmatrelvir']],
    ['The intercept and the precipitant of methicillin-resistant strains.', []],
    ['Insulin resistance, dopamine release and low testosterone were measured.', []],
    ['Half received intranasal insulin and half vitamin D supplements.', ['insulin', 'vitamin D']],
    ['The mammalian target of rapamycin and the melatonin receptor.', []],
    ['Testosterone', ['testosterone']],
  ])('%s', (text, expected) => expect(names(findDrugs(text))).toEqual(expected));
});

describe('findConditions', () => {
  it.each([
    ['Pulmonary hypertension without hypertension.', ['pulmonary hypertension', 'hypertension']],
    ['Respiratory depression during the COVID-19 pandemic.', []],
    ['Post-COVID-19 condition follows COVID19.', ['long COVID', 'COVID-19']],
    ['Alzheimer’s disease, haemangiomas and tumours.', ["Alzheimer's disease", 'infantile haemangioma', 'cancer']],
    ['Hearing aids in AIDS.', ['HIV']],
    ['It was heart. Failure followed.', []],
  ])('%s', (text, expected) => expect(names(findConditions(text))).toEqual(expected));

  it('gives spans that are in order, apart and within the text', () => {
    const word = fc.oneof(
      fc.constantFrom(...conditionNames, ...drugNames),
      fc.string({ unit: 'binary', maxLength: 6 }),
    );
    const property = fc.property(fc.array(word, { maxLength: 10 }), (words) => {
      const text = words.join(' ');
      for (const found of [findConditions(text), findDrugs(text)]) {
        const edges = [0, ...found.flatMap(({ start, end }) => [start, end]), text.length];
        expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      }
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });
});

describe('isApprovedFor', () => {
  it.each([
    ['metformin', 'type 2 diabetes', true],
    ['metformin', 'diabetes', true],
    ['metformin', 'type 1 diabetes', false],
    ['tamoxifen', 'cancer', true],
    ['tamoxifen', 'triple-negative breast cancer', false],
    ['sildenafil', 'pulmonary hypertension', true],
    ['sildenafil', 'hypertension', false],
    ['ibuprofen', 'back pain', true],
    ['ibuprofen', 'neuropathic pain', false],
    ['remdesivir', 'long COVID', false],
    ['ketamine', 'depression', false],
  ])('%s for %s: %s', (drug, condition, approved) => {
    expect(isApprovedFor(lookUpDrug(drug).concept, lookUpCondition(condition))).toBe(approved);
  });

  it('is false for unknown names', () => {
    expect(isApprovedFor(unknownConcept('zorblaxin'), lookUpCondition('gout'))).toBe(false);
    expect(isApprovedFor(lookUpDrug('aspirin').concept, unknownConcept('flurbitis'))).toBe(false);
  });
});

describe('respellings', () => {
  it.each([
    'mevastatin',
    'buformin',
    'anagliptin',
    'nitrendipine',
    'osteopetrosis',
    'prebiotic',
    'strike',
    'zorblaxin',
  ])('takes %s for no other name', (word) => expect(respellings(phraseKey(word))).toEqual([]));
});
