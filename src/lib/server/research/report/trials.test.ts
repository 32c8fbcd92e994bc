import { expect, test } from 'vitest';
import { PAIR, registered, study } from '../../../../../tests/support/studies';
import { buildDossier } from '../weigh/dossier';
import { readRegistry } from '../weigh/registry';
import { outlookStatements, trialStatements } from './trials';

const running = (id, size, completionDate) => registered(id, 'unclear', size, { status: 'RECRUITING', completionDate });
const STALE = running('NCT90000031', 900, '2021-05');
const DUE = running('NCT90000032', 300, '2026-11');

function outlook(...records) {
  const dossier = buildDossier(PAIR, records);
  return outlookStatements(dossier, readRegistry(dossier, 2026))[1]?.text;
}

test('a trial listed as running says so if its end is past', () => {
  const [, stale, due] = trialStatements(readRegistry(buildDossier(PAIR, [STALE, DUE]), 2026));
  expect(stale.text).toContain('recruiting, though it was due to end in 2021');
  expect(due.text).not.toContain('due to end');
});

test('the trial to watch is one that is still to end', () => {
  expect(outlook(STALE, DUE)).toMatch(/^One to watch is NCT90000032.*2026-11/);
  expect(outlook(STALE)).toMatch(/^Results may exist .*NCT90000031.*due to end in 2021/);
});

test('a trial that a paper reports is not awaited', () => {
  expect(outlook(DUE, study('rct', 'benefit', 40, { trialIds: ['NCT90000032'] }))).toBeUndefined();
});
