import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildTrialsQuery } from '../clinicaltrials/query';
import { buildEuropePmcQuery } from '../europepmc/query';
import { buildPubmedQuery, lostItsSubject } from '../pubmed/query';
import { buildWebQuery } from '../web/query';
import { wordsOf } from './names';

const query = (fields) => ({ kind: 'any', limit: 10, ...fields });
const topic = { drug: ['zorbamine', 'Zorbex', 'ZORBAMINE'], condition: ['glimmer pox'] };
const BUILDERS = [buildPubmedQuery, buildTrialsQuery, buildEuropePmcQuery, buildWebQuery];

it('writes one query in the syntax of each service', () => {
  const asked = query({ ...topic, years: { from: 2020 } });
  expect(buildPubmedQuery(asked).term).toBe(
    '("zorbamine"[tiab] OR "Zorbex"[tiab]) AND "glimmer pox"[tiab] AND 2020:3000[dp]',
  );
  expect(buildEuropePmcQuery({ ...asked, kind: 'preprints' })).toBe(
    '(TITLE_ABS:"zorbamine" OR TITLE_ABS:"Zorbex") AND TITLE_ABS:"glimmer pox" AND SRC:PPR AND FIRST_PDATE:[2020-01-01 TO 3000-12-31]',
  );
  expect(buildTrialsQuery({ ...asked, kind: 'results' })).toEqual({
    'query.intr': '("zorbamine" OR "Zorbex")',
    'query.cond': '"glimmer pox"',
    aggFilters: 'results:with',
  });
  expect(buildWebQuery(asked)).toBe('zorbamine glimmer pox');
});

it('spares Europe PMC alone a name that holds another', () => {
  const asked = query({ condition: ['chronic Glimmer pox', 'glimmer pox', 'glimmer poxvirus'] });
  expect(buildEuropePmcQuery(asked)).toMatch(/^\(TITLE_ABS:"glimmer pox" OR TITLE_ABS:"glimmer poxvirus"\) AND/);
  expect(buildPubmedQuery(asked).term).toContain('chronic');
});

it.each([
  ['any', [true, true, true, true]],
  ['trials', [true, false, true, false]],
  ['reviews', [true, false, true, false]],
  ['preprints', [false, false, true, false]],
  ['results', [false, true, false, false]],
])('asks for %s only where they are held', (kind, asked) => {
  expect(BUILDERS.map((build) => build(query({ ...topic, kind })) !== undefined)).toEqual(asked);
});

it('finds trials by their type or, if not yet indexed, their wording', () => {
  const { term } = buildPubmedQuery(query({ ...topic, kind: 'trials' }));
  expect(term).toContain('AND ("randomized controlled trial"[pt] OR (("randomized"[ti] OR');
});

it.each([{}, { text: '  ' }, { text: '?!' }, { drug: [] }, { drug: ['"'], condition: ['pox'] }])(
  'never sends the empty query %j',
  (fields) => expect(BUILDERS.flatMap((build) => build(query(fields)) ?? [])).toEqual([]),
);

it.each([
  ['zorbamine[tiab]', '"zorbamine"'],
  ['Can zorbamine help in pox?', '"zorbamine" AND "help" AND "pox"'],
  ['(zorbamine OR "vitamin Q") AND pox NOT mice', '((("zorbamine" OR "vitamin Q") AND "pox") NOT "mice")'],
  ['zorbamine AND 2020:2022[dp] AND review[pt]', '"zorbamine"'],
  [') AND IL-6 (( OR', '"IL-6"'],
])("gives the registry the user's words %s without PubMed's tags", (text, sent) => {
  expect(buildTrialsQuery(query({ text }))).toEqual({ 'query.term': sent });
  expect(buildPubmedQuery(query({ text })).term).toBe(text);
});

it('trims long lists for the registry, but keeps every list', () => {
  const list = (stem) => Array.from({ length: 12 }, (_, n) => `${stem} ${n}`);
  expect(buildTrialsQuery(query({ terms: [list('a'), list('b')] }))['query.term']).toBe(
    '("a 0" OR "a 1" OR "a 2") AND ("b 0" OR "b 1" OR "b 2")',
  );
});

it('sends the registry no square bracket, unpaired mark or over-long parameter, whatever it is given', () => {
  const piece = fc.oneof(fc.constantFrom('(', ')', '"', '[', ']', 'OR', 'NOT', '[18F]x', 'a-b-c'), fc.string());
  const words = fc.array(piece, { maxLength: 25 }).map((pieces) => pieces.join(' '));
  const fields = fc.oneof(fc.record({ text: words }), fc.record({ terms: fc.array(fc.array(words)) }));
  const check = (given) => {
    for (const sent of Object.values(buildTrialsQuery(query(given)) ?? {})) {
      const names = sent.match(/"[^"]+"/g);
      const syntax = sent.replace(/"[^"]+"/g, '');
      expect(sent).not.toMatch(/[[\]]/);
      expect(wordsOf(names.join(' ')).length).toBeLessThanOrEqual(13);
      expect(syntax).toMatch(/^(?:[() ]|AND|OR|NOT)*$/);
      expect(syntax.split('(').length).toBe(syntax.split(')').length);
    }
  };
  fc.assert(fc.property(fields, check), { seed: 1, numRuns: 200 });
});

describe('words that PubMed does not know', () => {
  it.each([
    ['qwxz pox', ['qwxz'], true],
    ['Qwxzs AND pox', ['qwxz'], true],
    ['(qwxz OR zxwq) AND pox', ['qwxz', 'zxwq'], true],
    ['"qw xz"[tiab] AND pox', ['"qw xz"[tiab]'], true],
    ['(qwxz OR zorbamine) AND pox', ['qwxz'], false],
    ['pox NOT qwxz', ['qwxz'], false],
    ['zorbamine pox', [], false],
  ])('%s without %j has lost its subject: %s', (text, unknown, lost) => {
    expect(lostItsSubject(text, unknown)).toBe(lost);
  });
});
