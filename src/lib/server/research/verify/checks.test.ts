import { describe, expect, test } from 'vitest';
import { appraiseRecord } from '../appraise/appraise-record';
import { readingOf } from '../appraise/reading';
import { lookUpCondition } from '../vocabulary/conditions';
import { checkAppraisal } from './check-appraisal';
import { checkChain } from './check-chain';
import { checkFinding } from './check-finding';
import { checkRemark, checkTerms } from './check-remark';
import { locateQuote } from './locate';

const drug = { name: 'zorbatin', synonyms: [], abbreviations: [], known: true };
const pair = { drug, condition: lookUpCondition('migraine'), intent: 'treat' };
const BACKGROUND = 'Earlier work found that zorbatin improved migraine.';
const paper = (conclusion) => ({
  id: 'pmid:1',
  source: 'pubmed',
  ids: {},
  title: 'Zorbatin for migraine: a randomised, placebo-controlled trial',
  text: `BACKGROUND: ${BACKGROUND}\nMETHODS: We randomly assigned 1,200 adults to zorbatin or placebo for 24 weeks.\nCONCLUSIONS: ${conclusion}`,
  authors: [],
  flags: [],
  relevance: 1,
});
const GAIN = 'Zorbatin reduced migraine days by 31% compared with placebo, but did not improve sleep.';
const NOTHING = 'Zorbatin did not reduce migraine days compared with placebo.';
const HEDGED = 'Zorbatin may reduce migraine days.';

describe('a finding', () => {
  const check = (conclusion, text, more = {}) =>
    checkFinding(
      { id: 'pmid:1', quote: conclusion, text, ...more },
      conclusion,
      readingOf(paper(conclusion), pair, 'rct'),
    );

  test.each([
    [GAIN, 'Adults on zorbatin had 31% fewer migraine days than those on placebo, but their sleep did not improve.'],
    [GAIN, 'Over 24 weeks, zorbatin reduced migraine days in 1200 adults.'],
    [NOTHING, 'Adults who took zorbatin had no fewer migraine days than those on placebo.'],
    [HEDGED, 'Zorbatin might lower the number of migraine days.'],
  ])('stands: %s → %s', (conclusion, text) => expect(check(conclusion, text).citations[0].quote).toBe(conclusion));

  test.each([
    [GAIN, 'Zorbatin reduced migraine days by 45%.'],
    [GAIN, 'Zorbatin reduced migraine days by 24%.'],
    [GAIN, 'Zorbatin reduced migraine days in ninety adults.'],
    [GAIN, 'Zorbatin halved migraine days.'],
    [GAIN, 'Zorbatin increased migraine days.'],
    [GAIN, 'Zorbatin did not reduce migraine days.'],
    [GAIN, 'Zorbatin reduced migraine days and improved sleep.'],
    [GAIN, 'Zorbatin and metformin reduced migraine days.'],
    [GAIN, 'Zorbatin reduced migraine days and epilepsy.'],
    [GAIN, 'Zorbatin reduced migraine days and deaths.'],
    [GAIN, 'Zorbatin cures migraine.'],
    [GAIN, 'Zorbatin reduced migraine days [24].'],
    [GAIN, 'Zorbatin reduced migraine days (see made-up.example).'],
    [GAIN, 'Nobody found that zorbatin reduced migraine days.'],
    [GAIN, 'Zorbatin made adults taller, happier and richer.'],
    [NOTHING, 'Zorbatin reduced migraine days compared with placebo.'],
    [NOTHING, 'Zorbatin reduced migraine days, with no adults on placebo.'],
    [NOTHING, 'There was no sign that zorbatin did not reduce migraine days.'],
    [HEDGED, 'Zorbatin reduces migraine days.'],
  ])('is dropped: %s → %s', (conclusion, text) => expect(check(conclusion, text)).toBeUndefined());

  test.each([{ id: 'pmid:2' }, { quote: 'Zorbatin worked in all of them.' }, { quote: BACKGROUND }])(
    'is dropped with %o',
    (more) => expect(check(GAIN, 'Zorbatin improved migraine.', more)).toBeUndefined(),
  );

  test('cites the sentence that holds a figure', () => {
    expect(check(GAIN, 'Zorbatin reduced migraine days over 24 weeks.').citations[1].quote).toContain('24 weeks');
  });

  test('a fragment is widened to its sentence', () => {
    expect(locateQuote(paper(NOTHING), 'Reduce  migraine days compared with placebo').text).toBe(NOTHING);
  });
});

describe('an appraisal', () => {
  const check = (conclusion, proposed) => {
    const record = paper(conclusion);
    const full = {
      quote: conclusion,
      role: 'treatment',
      stance: 'benefit',
      design: 'rct',
      participants: 1200,
      ...proposed,
    };
    return checkAppraisal(full, { ...record, appraisal: appraiseRecord(record, pair) }, pair);
  };

  test.each([
    { stance: 'benefit' },
    { stance: 'no_effect', participants: 5000 },
    { stance: 'no_effect', quote: 'It failed utterly, sadly.' },
  ])('is refused with %o', (proposed) => expect(check(NOTHING, proposed)).toBeUndefined());

  test.each([
    { quote: BACKGROUND },
    { stance: 'unclear' },
    { stance: 'no_effect', role: 'mention', design: 'animal', participants: 24 },
  ])('changes nothing with %o', (proposed) =>
    expect(check(NOTHING, proposed)).toMatchObject({
      stance: 'no_effect',
      role: 'treatment',
      design: 'rct',
      participants: 1200,
    }),
  );

  test('fills a blank only from a result that says so', () => {
    const unusual = 'The diary tallies came out in favour of those given the active tablet over placebo.';
    expect(appraiseRecord(paper(unusual), pair).stance).toBe('unclear');
    expect(check(unusual, {})).toMatchObject({ stance: 'benefit', quote: unusual });
    expect(check('Zorbatin tablets were counted at each visit.', {}).stance).toBe('unclear');
    expect(
      check('The placebo group took the same regimen as the zorbatin group.', { stance: 'no_effect' })?.stance,
    ).not.toBe('no_effect');
  });
});

describe('a remark', () => {
  const check = (text) => checkRemark(text, 'zorbatin for migraine, IL-6', [{ pair, label: 'not_supported' }]);
  test.each(['No phase 3 trial in children.', 'Check whether IL-6 matters.', 'Evidence on safety is thin.'])(
    'stands: %s',
    (text) => expect(check(text)).toBe(text),
  );
  test.each([
    'A trial of 300 adults.',
    'See NCT00000000.',
    'Nobody showed it.',
    'See made-up.example.',
    'Try lithium.',
    'The drug is effective in preventing attacks.',
    'Zorbatin reduces migraine.',
  ])('is dropped: %s', (text) => expect(check(text)).toBeUndefined());
  test('search terms are plain words', () => {
    expect(checkTerms([' IL-6 ', '', 'a OR b', 'x[tiab]', 'https://made-up.example', 'PMID 123456'])).toEqual(['IL-6']);
  });
});

describe('a chain', () => {
  const SECOND = 'Glimase contributes to migraine.';
  const check = (first, relation = 'inhibits', flags = []) => {
    const links = [
      { from: 'zorbatin', to: 'glimase', relation, id: 'pmid:1', quote: first },
      { from: 'glimase', to: 'migraine', relation: 'is involved in', id: 'pmid:1', quote: SECOND },
    ];
    return checkChain(links, pair, () => ({ ...paper(`${first} ${SECOND}`), flags }));
  };
  test('stands where each quote states its link', () => {
    expect(check('Zorbatin blocked glimase.')).toMatchObject({ target: 'glimase', untested: false });
  });
  test.each([
    ['Zorbatin blocked glimase.', 'activates'],
    ['Zorbatin did not block glimase.'],
    ['Zorbatin was blocked by glimase.'],
    ['Zorbatin blocked something else.'],
    ['Zorbatin blocked glimase.', 'inhibits', ['retracted']],
  ])('is dropped: %s %s %s', (...args) => expect(check(...args)).toBeUndefined());
});
