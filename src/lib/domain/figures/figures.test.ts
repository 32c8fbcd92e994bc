import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'node-html-parser';
import { describe, expect, test } from 'vitest';
import { study } from '../../../../tests/support/studies';
import { axisFor } from './axis';
import { marksOf, widthOf, wrap } from './drawing';
import { FIGURE_CSS, figuresOf, figureToSvg } from './figures';

let serial = 0;
function trial({ outcome = 'death', quote = '', effect = {}, appraisal = {}, ...record } = {}) {
  const sentence = quote || `By day 28, ${outcome} occurred less often with zorbatin.`;
  const estimate = { measure: 'HR', value: 0.7, low: 0.55, high: 0.9, level: 95, outcome, quote: sentence, ...effect };
  return study('rct', 'benefit', 500, {
    ids: { nct: `NCT9900${++serial}` },
    text: sentence,
    ...record,
    appraisal: { weight: 0.8, effect: estimate, ...appraisal },
  });
}
const runOf = (evidence, report = {}) => ({
  evidence,
  assessments: [{}],
  topic: {},
  report: { verdict: {}, candidates: [{ drug: 'zorbatin', condition: 'glim fever' }], hypotheses: [], ...report },
});
const figure = (id, evidence, report?) => figuresOf(runOf(evidence, report)).find((each) => each.id === id);
const marked = ({ drawing }) => marksOf(drawing.shapes).map(({ opens }) => opens.citation);
const isPooled = (...trials) => /Exploratory pool/.test(figure('forest-plot', trials)?.description ?? '');

test('nothing is drawn without a report, or with nothing to show', () => {
  expect(figuresOf({ ...runOf([trial(), trial()]), report: null })).toEqual([]);
  expect(figuresOf(runOf([]))).toEqual([]);
});

test('records with no weight are left out and counted, and those that do not test the drug are ignored', () => {
  const drawn = [trial(), trial()];
  const evidence = [
    ...drawn,
    trial({ flags: ['retracted'] }),
    trial({ appraisal: { weight: 0, excluded: true } }),
    trial({ appraisal: { weight: 0 } }),
    trial({ appraisal: { role: 'comparator' } }),
  ];
  for (const id of ['evidence-map', 'forest-plot'])
    expect(marked(figure(id, evidence)).map(({ evidenceId }) => evidenceId)).toEqual(drawn.map(({ id }) => id));
  expect(figure('evidence-map', evidence).caption).toMatch(
    /: 1 retracted or withdrawn; 1 excluded by the reader; 1 counted through another report\.$/,
  );
});

test('an open question keeps its candidates apart', () => {
  const candidates = ['zorbatin', 'plimazole'].map((drug) => ({ drug, condition: 'glim fever' }));
  const evidence = [trial(), trial({ appraisal: { drug: 'plimazole' } })];
  const forest = figure('forest-plot', evidence, { verdict: null, candidates });
  expect(figureToSvg(forest)).toMatch(/Zorbatin · Hazard ratio.*Plimazole · Hazard ratio/);
  expect(forest.caption).toContain('Nothing is pooled');
});

describe('pooling', () => {
  test('joins the same outcome, however it is spelt or ordered', () => {
    expect(isPooled(trial(), trial({ outcome: 'mortality' }))).toBe(true);
    const outcomes = ['death or hospitalisation for heart failure', 'hospitalization for heart failure or death'];
    expect(isPooled(...outcomes.map((outcome) => trial({ outcome })))).toBe(true);
  });

  test.each(
    Object.entries({
      'another outcome': { outcome: 'stroke' },
      'a narrower outcome': { outcome: 'cardiovascular death' },
      'a name cut short': { quote: 'By day 28, death from stroke was rarer.' },
      'a name without its qualifier': { quote: 'By day 28, sudden death was rarer.' },
      'part of a composite': { quote: 'By day 28, ventilation or, in a few, death was rarer.' },
      'another time': { quote: 'By day 90, death was rarer.' },
      'another measure': { effect: { measure: 'OR' } },
      'a credible interval': { quote: 'By day 28, death was rarer (credible interval).' },
      'a lopsided interval': { effect: { value: 0.57 } },
      'arms the other way round': { effect: { value: 1.43, low: 1.11, high: 1.82 } },
      'a review': { appraisal: { design: 'systematic_review' } },
      'a cohort': { appraisal: { design: 'observational' } },
      'a secondary analysis': { appraisal: { discounted: 'Weighed less: it is a secondary analysis.' } },
      'the same trial': { ids: { nct: 'NCT99' } },
      'an unregistered trial': { ids: {} },
      'a paper on several trials': { trialIds: ['NCT98', 'NCT99'] },
    }),
  )('refuses %s', (_, other) => {
    expect(isPooled(trial({ ids: { nct: 'NCT99' } }), trial(other))).toBe(false);
  });

  test.each([
    { outcome: '' },
    { outcome: 'composite primary outcome' },
    { outcome: 'clinical response' },
    { outcome: 'treatment failure' },
    { quote: 'In all, death was rarer.', effect: { measure: 'RR' } },
    { outcome: 'pain', effect: { measure: 'MD', value: -2, low: -3, high: -1 } },
  ])('refuses two alike whose meaning is open: %j', (both) => {
    expect(isPooled(trial(both), trial(both))).toBe(false);
  });
});

test('ratios lie on a log axis', () => {
  const { place } = axisFor([{ measure: 'OR', value: 2, low: 1.1, high: 3.9, level: 95 }]);
  expect([0.25, 0.5, 1, 2].map(place)).toEqual([0, 0.25, 0.5, 0.75].map((at) => expect.closeTo(at)));
});

test('each link of a chain opens its own quote, and an untested chain says so', () => {
  const evidence = [trial(), trial()];
  const [first, second] = evidence.map(({ id }, at) => ({ evidenceId: id, quote: `Quote ${at}.` }));
  const links = [
    { from: 'zorbatin', to: 'ZK1', relation: 'inhibits', citation: first },
    { from: 'ZK1', to: 'glim fever', relation: 'drives', citation: second },
  ];
  const chain = {
    target: 'ZK1',
    links,
    untested: true,
    supporting: [first],
    contradicting: [second],
    nextSearch: 'a&b',
  };
  const diagram = figure('mechanisms', evidence, { hypotheses: [chain] });
  expect(marked(diagram)).toEqual([first, second, first, second]);
  expect(figureToSvg(diagram)).toMatch(/\(untested\).*stroke-dasharray.*term=a%26b/s);
});

test('a record’s words stay text in the markup', () => {
  const words = '</text><script>"&';
  const evidence = [trial({ outcome: words, authors: [words] }), trial()];
  for (const each of figuresOf(runOf(evidence))) {
    const svg = parse(figureToSvg(each, () => '#"><script>'));
    expect(svg.querySelector('script')).toBeNull();
    expect(svg.querySelector('a title').text).toContain(words);
  }
});

test('any estimate is drawn at finite positions', () => {
  const number = fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1000);
  const effect = fc
    .tuple(
      fc.constantFrom('HR', 'MD', 'SMD'),
      fc.array(fc.oneof(number, fc.constant(0)), { minLength: 3, maxLength: 3 }),
    )
    .map(([measure, numbers]) => {
      const [low, value, high] = numbers.sort((a, b) => a - b);
      return { measure, low, value, high };
    });
  const finite = (effects, width) => {
    const figures = figuresOf(runOf(effects.map((effect) => trial({ effect }))), width);
    expect(figures.map((each) => figureToSvg(each)).join()).not.toMatch(/NaN|Infinity|undefined/);
  };
  fc.assert(fc.property(fc.array(effect), fc.integer({ min: 260, max: 900 }), finite), { seed: 1 });
});

test('wrapped text fits and loses nothing', () => {
  const fits = (words) => {
    const lines = wrap(words, 90, Infinity);
    expect(lines.every((line) => widthOf(line) <= 90)).toBe(true);
    expect(lines.join('').replace(/\s/g, '')).toBe(words.replace(/\s/g, ''));
  };
  fc.assert(fc.property(fc.string({ maxLength: 80, size: 'max' }), fits), { seed: 1 });
});

test('an exported figure has the page’s colours', () => {
  const tokens = readFileSync('src/lib/ui/tokens.css', 'utf8').replaceAll(' ', '');
  const colours = FIGURE_CSS.match(/--[^;}]+/g);
  expect(colours.filter((colour) => !tokens.includes(colour))).toEqual([]);
});
