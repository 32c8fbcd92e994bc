import { expect, it } from 'vitest';
import { readHarms } from './harms';

const drug = { name: 'zorvatin', synonyms: [], abbreviations: [], known: true };
const harms = (text, title = 'Zorvatin for glimmer fever') => readHarms({ title, text }, drug);

it('prefers a concrete finding', () => {
  const finding = 'Nausea was more common with zorvatin (11% vs 3%).';
  expect(harms(`RESULTS: ${finding}\nCONCLUSIONS: It was well tolerated.`)).toBe(finding);
});

it('finds a harm that is told as a higher rate', () => {
  const finding = 'The rate of pancreatitis was higher in the zorvatin group.';
  expect(harms(`RESULTS: ${finding}`)).toBe(finding);
});

it.each([
  'METHODS: Adverse events were reported weekly.',
  'RESULTS: Adverse events were assessed in no fewer than 81 adults.',
  'CONCLUSIONS: Zorvatin gave frequent remissions with an acceptable safety profile.',
  'RESULTS: No new safety signals were seen.',
  'CONCLUSIONS: The increased side effects need further study.',
])('passes over %s', (text) => {
  expect(harms(text)).toBeUndefined();
});

it("does not lend the drug another drug's harms", () => {
  expect(harms('RESULTS: All took zorvatin. Adverse events were common.', 'Belmazole for fever')).toBeUndefined();
});
