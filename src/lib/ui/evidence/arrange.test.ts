import { expect, it } from 'vitest';
import { arrange, choices } from './arrange';

const record = (id, date, appraisal, more = {}) => ({
  ...{ id, date, source: 'pubmed', relevance: 1 },
  appraisal: { design: 'rct', stance: 'benefit', role: 'treatment', weight: 0, ...appraisal },
  ...more,
});
const evidence = [
  record('undated', undefined, { design: 'animal', weight: 0.1 }),
  record('old', '1999-05', { stance: 'harm', weight: 0.9, participants: 50 }, { foundIn: ['pubmed', 'europepmc'] }),
  record('new', '2024', { role: 'comparator', participants: 700 }),
];
const ids = (filter, sort = 'weight') => arrange(evidence, filter, sort).map(({ id }) => id);

it('puts a record with no date or size last, whichever way it sorts', () => {
  expect(ids({})).toEqual(['old', 'undated', 'new']);
  expect(ids({}, 'newest')).toEqual(['new', 'old', 'undated']);
  expect(ids({}, 'oldest')).toEqual(['old', 'new', 'undated']);
  expect(ids({}, 'size')).toEqual(['new', 'old', 'undated']);
});

it('finds a record under every source that returned it', () => {
  expect(ids({ source: 'Europe PMC' })).toEqual(['old']);
});

it('does not count a benefit where the drug was only the comparator', () => {
  expect(ids({ stance: 'Benefit' })).toEqual(['undated']);
});

it('counts what each choice would leave, given the other filters', () => {
  expect(choices(evidence, { design: 'Randomised trial', year: '1999' }, 'year')).toEqual([
    { value: '2024', count: 1 },
    { value: '1999', count: 1 },
  ]);
});
