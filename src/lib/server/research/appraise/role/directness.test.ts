import { describe, expect, it } from 'vitest';
import { appraise } from '../../../../../../tests/support/appraise-paper';
import { lookUpCondition } from '../../vocabulary/conditions';
import { MIN_DIRECTNESS } from '../../weigh/grade';

const RANDOMISED = 'METHODS: We randomly assigned 400 adults with glimmer fever to zorbex or placebo.';
const HELPS = 'CONCLUSIONS: Zorbex reduced glimmer fever.';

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

describe('a registered trial whose entry gives no arms', () => {
  function listing(title, interventions, more = {}) {
    const given = Object.entries(interventions).map(([name, type]) => ({ name, type, otherNames: [], arms: [] }));
    const trial = { status: 'RECRUITING', phases: [], conditions: ['Glimmer Fever'], arms: [], resultPmids: [] };
    return appraise(title, [], { trial: { ...trial, hasResults: false, interventions: given, ...more } });
  }

  it.each([
    ['Zorbex in Glimmer Fever', { 'ZX-40': 'DRUG', Placebo: 'DRUG' }],
    ['Effect of Zorbex in Glimmer Fever', { 'Group one': 'OTHER' }],
    ['Zorbex in Glimmer Fever', { Zorbex: 'DRUG', Aspirin: 'DRUG', 'Sugar tablets': 'DIETARY_SUPPLEMENT' }],
    ['Zorbex for New-Onset Glimmer Fever', { Zorbex: 'DRUG' }],
  ])('tests the drug: %s', (title, interventions) => {
    expect(listing(title, interventions)).toMatchObject({ role: 'treatment', directness: 1 });
  });

  it.each([
    ['A Wrist Sensor for Adults With Glimmer Fever on Zorbex', { Sensor: 'DEVICE' }],
    ['Coaching for Glimmer Fever Patients Treated With Zorbex', { Coaching: 'BEHAVIORAL', Zorbex: 'DRUG' }],
    ['The Course of Glimmer Fever', { Zorbex: 'DRUG' }, { studyType: 'OBSERVATIONAL' }],
    ['Anti Glimmer Fever Drugs for Gout', { Zorbex: 'DRUG' }, { conditions: ['Gout'] }],
    ['ZX-9 for Glimmer Fever Not Responding to Zorbex', { 'ZX-9': 'DRUG' }],
    ['A Nerve Block vs Zorbex for Glimmer Fever', { Block: 'PROCEDURE', Zorbex: 'DRUG' }],
    ['Quillroot for Glimmer Fever', { 'Zorbex and Quillroot': 'DRUG', Zorbex: 'DRUG' }],
    ['Aspirin for Glimmer Fever: a Zorbex-controlled Trial', {}],
  ])('does not: %s', (title, interventions, more) => {
    expect(listing(title, interventions, more).role).not.toBe('treatment');
  });

  it.each([
    ['Zorbex and LDA for Glimmer Fever', { Zorbex: 'DRUG', Aspirin: 'DRUG' }, 'combination'],
    ['Quillroot and Zorbex for Glimmer Fever', { Zorbex: 'DRUG', Quillroot: 'DIETARY_SUPPLEMENT' }, 'combination'],
    ['Zorbex for Glimmer Fever', { 'Zorbex/Aspirin': 'DRUG' }, 'combination'],
    ['Zorbex for Glimmer Fever', { 'Aspirin & Zorbex': 'DRUG', Quillroot: 'DIETARY_SUPPLEMENT' }, 'combination'],
    ['Zorbex vs Aspirin in Glimmer Fever', { Zorbex: 'DRUG', Aspirin: 'DRUG', Placebo: 'DRUG' }, 'active_control'],
    ['Zorbex With Chemotherapy for Glimmer Fever', { Zorbex: 'DRUG' }, 'combination'],
    ['Zorbex Between Sessions of Electroconvulsive Therapy for Glimmer Fever', { Zorbex: 'DRUG' }, 'combination'],
    ['Zorbex in Women at Risk of Developing Glimmer Fever', { Zorbex: 'DRUG' }, 'prevention'],
    ['Zorbex in Adults With High Risk of Glimmer Fever', { Zorbex: 'DRUG' }, 'prevention'],
    ['Zorbex to Lower the Risk and Severity of Glimmer Fever', { Zorbex: 'DRUG' }, 'prevention'],
  ])('tests it indirectly: %s', (title, interventions, caveat) => {
    const appraisal = listing(title, interventions);
    expect(appraisal.caveat).toBe(caveat);
    expect(appraisal.directness).toBeGreaterThanOrEqual(0.4);
  });

  it('is too indirect to list where another drug is added to this one', () => {
    const { directness } = listing('Aspirin Combined With Zorbex in Glimmer Fever', {
      Zorbex: 'DRUG',
      Aspirin: 'DRUG',
    });
    expect(directness).toBeLessThan(0.4);
  });
});

describe('a paper', () => {
  it.each([
    'CONCLUSIONS: The primary endpoint was not reached. Other scores suggest a benefit of zorbex.',
    'CONCLUSIONS: The trial crossed its futility boundary. Zorbex was well tolerated.',
  ])('reports a failure in: %s', (line) => {
    expect(appraise('Zorbex for glimmer fever: a randomised trial', [RANDOMISED, line]).stance).toBe('no_effect');
  });

  it('shows no benefit by counting reports of side effects', () => {
    const method = 'METHODS: In this retrospective cohort, reporting odds ratios were taken from a safety database.';
    expect(appraise('Zorbex and glimmer fever: a retrospective study', [method, HELPS]).role).toBe('side_effect');
  });

  it.each([
    [
      'Zorbex versus aspirin in untreated glimmer fever',
      'Zorbex was more effective than aspirin in glimmer fever.',
      0.6,
    ],
    ['Zorbex versus aspirin in glimmer fever', 'Zorbex reduced glimmer fever, and was similar to aspirin.', 0.36],
    ['Zorbex or Aspirin for glimmer fever', 'Zorbex reduced glimmer fever.', 0.6],
    ['Zorbex in glimmer fever', 'Zorbex reduced glimmer fever more than aspirin.', 0.6],
    ['Zorbex with rest versus rest alone in glimmer fever', 'Zorbex reduced glimmer fever.', 1],
  ])('is as direct as its control allows: %s', (title, conclusion, directness) => {
    const lines = ['METHODS: We randomised 400 adults with glimmer fever.', `CONCLUSIONS: ${conclusion}`];
    expect(appraise(`${title}: a randomised trial`, lines).directness).toBe(directness);
  });

  it('shows no benefit that a correction for bias takes away', () => {
    const title = 'Zorbex for glimmer fever: a meta-analysis of randomised trials';
    const result = 'RESULTS: Zorbex reduced glimmer fever compared with placebo.';
    expect(appraise(title, [result]).stance).toBe('benefit');
    expect(appraise(title, [`${result} However, adjusting for bias attenuated this.`]).stance).toBe('unclear');
  });

  it.each([
    ['mild cognitive impairment', 'related_condition'],
    ["Alzheimer's disease", undefined],
  ])("on %s, where Alzheimer's disease was asked about, has the caveat %s", (enrolled, caveat) => {
    const lines = [`METHODS: We randomly assigned 90 adults with ${enrolled} to zorbex or placebo.`];
    const condition = lookUpCondition("Alzheimer's disease");
    expect(appraise(`Zorbex for ${enrolled}: a randomised trial`, lines, { condition }).caveat).toBe(caveat);
  });

  it('is read where the drug goes by the short name of its formulation', () => {
    const lines = [
      'METHODS: We randomly assigned 400 adults with glimmer fever to zorbex extended release (ZXR) or placebo.',
      'CONCLUSIONS: ZXR reduced glimmer fever.',
    ];
    expect(appraise('Zorbex for glimmer fever: a randomised trial', lines).stance).toBe('benefit');
  });

  it('is no second study if it retells another', () => {
    const line = 'Quill and colleagues found that zorbex reduced glimmer fever in a cohort.';
    expect(appraise('Zorbex for glimmer fever: good news', [line]).role).toBe('mention');
  });

  it('has an active control if it tests non-inferiority with no placebo', () => {
    const method = 'METHODS: This randomised non-inferiority trial enrolled 400 adults with glimmer fever.';
    expect(appraise('Zorbex for glimmer fever: a randomised trial', [method, HELPS]).caveat).toBe('active_control');
  });
});
