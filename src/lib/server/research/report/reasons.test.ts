import { expect, test } from 'vitest';
import { PAIR, study } from '../../../../../tests/support/studies';
import { buildDossier } from '../weigh/dossier';
import { verdictOf } from './reasons';

function prevention(stance) {
  const record = study('rct', stance, 5000);
  return { ...record, appraisal: { ...record.appraisal, directness: 0.6, caveat: 'prevention' } };
}
const reasons = (...records) => verdictOf(buildDossier(PAIR, records)).reasons.join(' ');

test.each(['benefit', 'no_effect'])('a verdict that rests on indirect evidence of %s says so', (stance) => {
  expect(reasons(prevention(stance))).toMatch(/indirect.*\(prevention, not treatment\).*tests this very question/);
  expect(reasons(study('rct', stance, 5000))).not.toContain('indirect');
});

test('a large indirect trial is not called small', () => {
  expect(reasons(prevention('benefit'), study('rct', 'benefit', 30))).toContain('trials that are small or indirect');
});
