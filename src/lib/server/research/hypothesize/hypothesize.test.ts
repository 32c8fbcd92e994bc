import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lookUpCondition } from '../vocabulary/conditions';
import { describeHypothesis } from './describe';
import { drugTargets } from './drug-targets';
import { hypothesize } from './hypothesize';
import { findMechanisms } from './mechanisms';

const concept = (name) => ({ name, synonyms: [], abbreviations: [], known: true });
const drug = concept('zorvatin');
const condition = concept('glimmer fever');
const record = (id, text, more = {}) => ({
  id,
  source: 'pubmed',
  ids: {},
  title: 'A made-up study',
  authors: [],
  text,
  flags: [],
  relevance: 1,
  ...more,
});
const actionsIn = (text) => drugTargets(drug, [record('a', text)]).map((each) => `${each.relation} ${each.target}`);

describe('findMechanisms', () => {
  it.each([
    ['NF-kappaB and GSK3β', ['NF-κB', 'GSK-3']],
    ['the N-methyl-D-aspartate (NMDA) glutamate receptor', ['NMDA receptor']],
    ['interleukin-6 (IL-6) receptors, and IL-6', ['IL-6 receptor', 'IL-6']],
    ['a QRX7 inhibitor', ['QRX7']],
    ['a β-blocker, a low eGFR, a Cox model, an aHR and a bee sting', []],
  ])('reads %s', (text, names) => {
    expect(findMechanisms(text).map(({ mechanism }) => mechanism.name)).toEqual(names);
  });
});

describe('drugTargets', () => {
  it.each([
    ['Zorvatin, a selective NMDA receptor antagonist, is sold widely.', 'is an antagonist of NMDA receptor'],
    ['The mTOR inhibitor zorvatin is cheap.', 'inhibits mTOR'],
    ['Treatment with zorvatin strongly activated AMPK.', 'activates AMPK'],
    ['Zorvatin may protect neurons by inhibiting GSK-3β.', 'may inhibit GSK-3'],
    ["Zorvatin's protective effects are mediated by TrkB activation.", 'activates TrkB'],
    ['Zorvatin has several effects, including calming nerves and activating AMPK.', 'activates AMPK'],
    ['Zorvatin is an old drug; it works by inhibiting mTOR.', 'inhibits mTOR'],
    ['Activation of Nrf2 by zorvatin was rapid.', 'activates Nrf2'],
  ])('reads %s', (text, action) => {
    expect(actionsIn(text)).toEqual([action]);
  });

  it.each([
    'Zorvatin did not activate AMPK.',
    'There is no evidence that zorvatin inhibits mTOR.',
    'We asked whether zorvatin activates AMPK.',
    'METHODS: Zorvatin activated AMPK in the reference wells.',
    'Unlike zorvatin, belmazole inhibits mTOR.',
    'Zorvatin was compared with belmazole, an mTOR inhibitor.',
    'After a dose of an AMPA receptor antagonist, zorvatin lost its effect.',
    'Zorvatin reduced TNF-induced swelling.',
    'Withdrawal of zorvatin increased IL-6.',
  ])('finds no action in %s', (text) => {
    expect(actionsIn(text)).toEqual([]);
  });

  it('does not take a drug from the name of a target', () => {
    const text = 'The mammalian target of rapamycin activates STAT3.';
    expect(drugTargets(concept('rapamycin'), [record('a', text)])).toEqual([]);
  });
});

describe('hypothesize', () => {
  const acts = record('a', 'Zorvatin activates AMPK.');
  const implicated = record('b', 'AMPK is implicated in the pathogenesis of glimmer fever.');

  it('does not blame the condition on what brings about its remedy', () => {
    const text = 'AMPK contributes to antidepressant effects. AMPK promotes weight loss.';
    const relationsFor = (name) =>
      hypothesize(drug, lookUpCondition(name), [acts, record('b', text)]).map(({ links }) => links[1].relation);
    expect(relationsFor('depression')).toEqual(['mediates a treatment effect on']);
    expect(relationsFor('obesity')).toEqual([]);
  });

  it.each([
    ['AMPK activators improve glimmer fever.', 1],
    ['AMPK inhibitors improve glimmer fever.', 0],
    ['Inhibition of AMPK improves glimmer fever.', 0],
  ])('follows a target only in the direction that helps: %s', (text, count) => {
    expect(hypothesize(drug, condition, [acts, record('b', text)])).toHaveLength(count);
  });

  it('does not explain a class by its own name', () => {
    const records = [record('a', 'AMPK activators are cheap. The AMPK activator belmazole improves glimmer fever.')];
    expect(hypothesize(concept('AMPK activators'), condition, records)).toEqual([]);
  });

  it('joins separate records into an untested chain, and quotes what contradicts it', () => {
    const denial = record('c', 'Zorvatin eased the rash independently of AMPK.');
    const [hypothesis] = hypothesize(drug, condition, [acts, implicated, denial]);
    expect(hypothesis.links.map(({ citation }) => citation.evidenceId)).toEqual(['a', 'b']);
    expect(hypothesis).toMatchObject({
      untested: true,
      contradicting: [{ evidenceId: 'c', quote: denial.text }],
      nextSearch: 'zorvatin AMPK glimmer fever',
    });
    expect(describeHypothesis(hypothesis)).toMatch(/^Zorvatin activates AMPK, which is implicated in glimmer fever; /);
  });

  it('follows a pathway, and calls a chain tested when one record holds it all', () => {
    const text =
      'Zorvatin inhibits mTOR. mTOR inhibition promotes autophagy. Autophagy plays a key role in glimmer fever.';
    expect(hypothesize(drug, condition, [record('a', text)])).toMatchObject([
      { target: 'mTOR', pathway: 'autophagy', effect: 'glimmer fever', untested: false },
    ]);
  });

  it('goes from a receptor to what its ligand does', () => {
    const records = [record('a', 'Zorvatin blocks the IL-6 receptor.'), record('b', 'IL-6 drives glimmer fever.')];
    expect(describeHypothesis(hypothesize(drug, condition, records)[0])).toContain(
      'blocks the IL-6 receptor, which responds to IL-6, which contributes to glimmer fever',
    );
  });

  it.each([
    { flags: ['retracted'] },
    { flags: ['withdrawn'] },
    { source: 'web' },
    { text: 'AMPK is not implicated in glimmer fever.' },
    { text: 'AMPK was measured in glimmer fever.' },
  ])('builds nothing on %o', (change) => {
    expect(hypothesize(drug, condition, [acts, { ...implicated, ...change }])).toEqual([]);
  });

  it('gives only unbroken chains of exact quotes', () => {
    const phrase = fc.constantFrom(
      ...[acts.text, implicated.text, 'zorvatin', 'mTOR', 'inhibits', 'via', 'autophagy', 'drives', 'glimmer fever'],
      ...['(', ')', ',', '.', 'Ⓜ', '\n', 'RESULTS:'],
    );
    const texts = fc.array(
      fc.array(phrase, { maxLength: 60 }).map((words) => words.join(' ')),
      { maxLength: 4 },
    );
    fc.assert(
      fc.property(texts, (all) => {
        for (const { links } of hypothesize(
          drug,
          condition,
          all.map((text, id) => record(String(id), text)),
        )) {
          expect([...links.map(({ from }) => from), condition.name]).toEqual([drug.name, ...links.map(({ to }) => to)]);
          for (const { citation } of links) expect(all[citation.evidenceId]).toContain(citation.quote);
        }
      }),
      { seed: 1 },
    );
  });
});

it.each([
  'Glimmer fever is associated with excessive oxidative stress.',
  'Glimmer fever triggers oxidative stress.',
  'Glimmer fever is a rare disease affecting many pathways, including apoptosis and oxidative stress.',
])('ties a pathway to the condition in: %s', (text) => {
  const records = [record('a', 'Zorvatin reduced oxidative stress.'), record('b', text)];
  expect(hypothesize(drug, condition, records)).toMatchObject([{ target: 'oxidative stress', untested: true }]);
});

it('does not take an effect on another complaint for one on the condition', () => {
  const text = 'Zorvatin reduced depression in glimmer fever by inhibiting oxidative stress.';
  const appraised = (role) => [record('a', text, { appraisal: { condition: condition.name, role } })];
  expect(hypothesize(drug, condition, appraised('treatment'))).toHaveLength(1);
  expect(hypothesize(drug, condition, appraised('mention'))).toEqual([]);
});
