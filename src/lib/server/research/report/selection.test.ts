import { expect, test } from 'vitest';
import { many, PAIR, study } from '../../../../../tests/support/studies';
import { buildDossier } from '../weigh/dossier';
import { studyHeading } from './describe-study';
import { harmStatements, sortOut } from './selection';

const withAppraisal = (record, change) => ({ ...record, appraisal: { ...record.appraisal, ...change } });
const indirect = (record) => withAppraisal(record, { directness: 0.6, caveat: 'prevention' });

test('a neighbouring study gives way to direct ones, unless it is all that its side has', () => {
  const [agreeing, dissenting] = [indirect(study('rct', 'benefit', 90)), indirect(study('rct', 'no_effect', 90))];
  const direct = many(3, () => study('rct', 'benefit', 300));
  const { benefit, against } = sortOut(buildDossier(PAIR, [...direct, agreeing, dissenting]));
  expect(benefit.map(({ id }) => id)).not.toContain(agreeing.id);
  expect(against.map(({ id }) => id)).toEqual([dissenting.id]);
  expect(against.map(studyHeading)).toEqual([expect.stringContaining('indirect evidence (prevention, not treatment)')]);
});

test('harms are not cited from a case report or an indirect cohort', () => {
  const records = [study('case_report', 'benefit', 1), indirect(study('observational', 'benefit', 900))];
  const harmed = [...records, study('rct', 'benefit', 90)].map((record) =>
    withAppraisal(record, { harms: record.title }),
  );
  const cited = harmStatements(buildDossier(PAIR, harmed), 3).flatMap(({ citations }) => citations);
  expect(cited.map(({ evidenceId }) => evidenceId)).toEqual([harmed[2].id]);
});
