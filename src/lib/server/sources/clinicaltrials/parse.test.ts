import { expect, it } from 'vitest';
import { parseStudies } from './parse';

const study = (modules = {}, rest = {}) => ({
  protocolSection: { identificationModule: { nctId: 'NCT00000001', briefTitle: 'Zorbamine' }, ...modules },
  ...rest,
});
const read = (...studies) => parseStudies(JSON.stringify({ studies })).records;

function results(analyses) {
  const titles = ['Placebo', 'Low', 'High'];
  const outcome = {
    title: 'Itch',
    groups: titles.map((title) => ({ id: title, title })),
    classes: [{ categories: [{ measurements: titles.map((groupId, n) => ({ groupId, value: `${9 - n}` })) }] }],
    analyses,
  };
  const outcomeMeasures = ['PRIMARY', 'SECONDARY'].map((type) => ({ ...outcome, type }));
  return read(study({}, { resultsSection: { outcomeMeasuresModule: { outcomeMeasures } } }))[0].trial.results;
}

it('flags a stopped trial, gives its reason, and undoes Markdown', () => {
  const [record] = read(
    study({
      statusModule: { overallStatus: 'TERMINATED', whyStopped: 'Futility' },
      descriptionModule: { briefSummary: 'Age \\<65\nyears \\[sic\\]:\n\n* one\n* two' },
    }),
  );
  expect(record).toMatchObject({ flags: ['stopped'], text: 'Age <65 years [sic]:\none\ntwo\nWHY STOPPED: Futility' });
});

it('gives a result for each comparison of a primary outcome', () => {
  const posted = results([
    { groupIds: ['Placebo', 'Low'], pValue: '0.4' },
    { groupIds: ['Placebo', 'High'], pValue: '<0.01', paramType: 'Difference', paramValue: '-2' },
  ]);
  expect(posted.map(({ quote }) => quote)).toEqual([
    'POSTED RESULT: Itch: Placebo 9 vs Low 8; p=0.4.',
    'POSTED RESULT: Itch: Placebo 9 vs High 7; Difference -2, p<0.01.',
  ]);
});

it('does not pass off a test of non-inferiority as a difference', () => {
  const [result] = results([{ groupIds: ['Low', 'High'], pValue: '0.001', nonInferiorityType: 'NON_INFERIORITY' }]);
  expect(result.pValue).toBeUndefined();
  expect(result.quote).toContain('p=0.001, in a test of non-inferiority');
});

it('skips an odd record or part, but fails if nothing can be read', () => {
  expect(read(null, { protocolSection: 1 }, study({ designModule: 'odd' }))).toHaveLength(1);
  expect(() => read({ renamed: true })).toThrow();
});
