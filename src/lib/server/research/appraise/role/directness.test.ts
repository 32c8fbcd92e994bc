import { describe, expect, it } from 'vitest';
import { lookUpCondition } from '../../vocabulary/conditions';
import { MIN_DIRECTNESS } from '../../weigh/grade';
import { appraiseRecord } from '../appraise-record';

const concept = (name) => ({ name, synonyms: [], abbreviations: [], known: false });
const RANDOMISED = 'METHODS: We randomly assigned 400 adults with glimmer fever to zorbex or placebo.';
const HELPS = 'CONCLUSIONS: Zorbex reduced glimmer fever.';

function appraise(title, lines, { condition = concept('glimmer fever'), trial } = {}) {
  const record = { id: 'x', source: 'pubmed', ids: {}, title, text: lines.join('\n'), authors: [], flags: [], trial };
  return appraiseRecord(record, { drug: concept('zorbex'), condition, intent: 'treat' });
}

function registered(title, arms, conditions = ['Glimmer Fever']) {
  const names = [...new Set(Object.values(arms).flat())];
  const armsOf = (name) => Object.keys(arms).filter((label) => arms[label].includes(name));
  const interventions = names.map((name) => ({ name, type: 'DRUG', otherNames: [], arms: armsOf(name) }));
  const trial = { status: 'RECRUITING', phases: [], conditions, interventions, resultPmids: [] };
  return appraise(title, [], { trial: { ...trial, arms: Object.keys(arms).map((label) => ({ label })) } });
}

describe('a regimen', () => {
  it.each([
    ['Zorbex plus aspirin versus warfarin for glimmer fever: a randomised trial', HELPS],
    ['Zorbex-aspirin for glimmer fever: a systematic review and meta-analysis', HELPS],
    ['Zorbex-based regimens in glimmer fever: a retrospective cohort', HELPS],
    ['Zorbex and aspirin for glimmer fever: a single-arm trial', 'METHODS: We treated 30 patients.'],
    ['Zorbex and aspirin co-initiation in glimmer fever: a randomised trial', `${RANDOMISED} Control was inadequate.`],
  ])('decides nothing about one of its drugs: %s', (title, line) => {
    const { caveat, directness } = appraise(title, [line, HELPS]);
    expect(caveat).toBe('combination');
    expect(directness).toBeLessThan(MIN_DIRECTNESS);
  });

  it.each([
    'Zorbex added to the combination of aspirin and warfarin in glimmer fever: a randomised trial',
    'Zorbex/ritonavir for glimmer fever: a randomised trial',
    'The dual receptor agonist zorbex for glimmer fever: a randomised trial',
  ])('is not what this is: %s', (title) => {
    expect(appraise(title, [RANDOMISED, HELPS])).toMatchObject({ directness: 1, stance: 'benefit' });
  });

  it('is told from an add-on by a registered trial’s arms, whatever its title', () => {
    const title = 'Zorbex Plus Aspirin in Glimmer Fever';
    expect(registered(title, { A: ['Zorbex', 'Aspirin'], B: ['Placebo'] }).caveat).toBe('combination');
    expect(registered(title, { A: ['Zorbex', 'Aspirin'], B: ['Placebo', 'Aspirin'] }).directness).toBe(1);
  });
});

describe('the people who were studied', () => {
  const COHORT = 'METHODS: In this retrospective cohort we followed 9,000 patients.';

  it.each([
    ['Treatment effects of zorbex on the risk of glimmer fever in patients with gout: a cohort', 'prevention'],
    ['Zorbex is associated with a lower risk of glimmer fever: a cohort', 'prevention'],
    ['Zorbex reduces glimmer fever in individuals with gout: a cohort', 'other_people'],
    ['Zorbex for the treatment of glimmer fever in people with gout: a cohort', undefined],
    ['Zorbex to prevent hospitalisation in glimmer fever: a cohort', undefined],
  ])('%s has the caveat %s', (title, caveat) => {
    expect(appraise(title, [COHORT, HELPS])).toSatisfy((read) => read.role === 'treatment' && read.caveat === caveat);
  });

  it('counts people with depression for suicidal thoughts, which are part of it', () => {
    const title = 'The effect of zorbex on suicidal ideation in depression: a retrospective cohort';
    const lines = [COHORT, 'CONCLUSIONS: Zorbex reduced suicidal ideation.'];
    expect(appraise(title, lines, { condition: lookUpCondition('suicidal ideation') }).directness).toBe(1);
  });
});

describe('another aim in people with the condition', () => {
  it.each([
    ['A pilot study of zorbex in patients with glimmer fever', 'Zorbex eased anxiety in glimmer fever patients.'],
    ['Zorbex eases glimmer fever neuropathy: a randomised trial', 'Zorbex was effective.'],
    ['Intraoperative zorbex in patients with glimmer fever: a randomised trial', 'Zorbex was effective.'],
    ['Zorbex and glimmer fever kinase in a randomised trial', 'Zorbex prolonged survival.'],
    ['Glimmer fever during a zorbex programme: an integrated safety analysis', 'Zorbex was well tolerated.'],
  ])('is not cited: %s', (title, conclusion) => {
    const { role, caveat } = appraise(title, [RANDOMISED, `CONCLUSIONS: ${conclusion}`]);
    expect(role === 'treatment' ? caveat : 'other_aim').toBe('other_aim');
  });

  it.each([
    'Zorbex for Low Spirits in Glimmer Fever Patients',
    'Zorbex Supplementation in Glimmer Fever Patients With Restless Legs Syndrome',
  ])('is seen in a registered trial: %s', (title) => {
    expect(registered(title, { A: ['Zorbex'], B: ['Placebo'] }).caveat).toBe('other_aim');
  });

  it('leaves out a registered study that only measures the substance', () => {
    expect(registered('Zorbex Levels in Glimmer Fever', {}).role).toBe('mention');
  });
});

describe('a condition that is known by its remedy', () => {
  it.each([
    ['obesity', 'Zorbex led to greater weight loss than placebo.', 'benefit'],
    ['obesity', 'Zorbex did not promote weight loss compared with placebo.', 'no_effect'],
    ['osteoporosis', 'Zorbex increased bone mineral density compared with placebo.', 'benefit'],
  ])('%s: %s', (name, conclusion, stance) => {
    const lines = [`METHODS: We randomly assigned 400 adults with ${name}.`, `CONCLUSIONS: ${conclusion}`];
    const read = appraise(`Zorbex for ${name}: a randomised trial`, lines, { condition: lookUpCondition(name) });
    expect(read.stance).toBe(stance);
  });
});

describe('a sentence that is no test of the drug', () => {
  it.each([
    'RESULTS: Glimmer fever did not differ between the six zorbex group and single zorbex group.',
    'RESULTS: Severe hypoglycaemia did not differ between zorbex and placebo.',
    'CONCLUSIONS: Zorbex lowered the risk of late glimmer fever, while it had no effect on glimmer fever overall.',
    'CONCLUSIONS: Zorbex is commonly used, and reduces glimmer fever.',
  ])('%s', (line) => {
    expect(appraise('Zorbex for glimmer fever: a randomised trial', [RANDOMISED, line]).stance).toBe('unclear');
  });
});
