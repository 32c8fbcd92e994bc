import { expect, test } from 'vitest';
import { PAIR, registered, study } from '../../../../../tests/support/studies';
import { buildDossier } from '../weigh/dossier';
import { writeBody } from './body';
import { composeReport } from './compose';
import { verdictOf } from './reasons';
import { lookUpCondition } from '../vocabulary/conditions';
import { lookUpDrug } from '../vocabulary/drugs';

function findingsOf(records) {
  return {
    question: 'Can zorbatin treat glim fever?',
    topic: PAIR,
    engine: 'builtin',
    date: '2026-01-02',
    rounds: 1,
    dossiers: [buildDossier(PAIR, records)],
    approved: [],
    facts: {},
    limits: {},
    corrections: [],
    hypotheses: [],
    sources: [{ name: 'pubmed', status: 'found', count: records.length }],
    queries: [{ source: 'pubmed', query: 'zorbatin[tiab]', hits: 3 }],
    notices: [],
    flow: () => ({ found: records.length, duplicates: 0, offTopic: 0, kept: records.length }),
    find: (id) => records.find((record) => record.id === id),
  };
}

const write = (records, onText?) => composeReport(findingsOf(records), writeBody(findingsOf(records)), onText);
const section = (report, heading) => report.sections.find((each) => each.heading === heading)?.statements ?? [];

test('puts each study under its heading, numbers citations in order, and streams the same text', async () => {
  const records = [
    study('rct', 'no_effect', 3000),
    study('observational', 'benefit', 200, { flags: ['preprint'] }),
    study('rct', 'benefit', 5000, { flags: ['retracted'] }),
    registered(
      'NCT90000021',
      'unclear',
      40,
      { status: 'TERMINATED', whyStopped: 'No money' },
      { text: 'WHY STOPPED: No money' },
    ),
  ];
  let streamed = '';
  const report = await write(records, (text) => (streamed += text));

  expect(report.verdict.label).toBe('not_supported');
  expect(report.references).toEqual([1, 0, 3, 2].map((n) => records[n].id));
  expect(section(report, 'Clinical findings')[1].text).toContain('(preprint, not peer-reviewed)');
  expect(report.markdown).toContain(
    'Randomised trial, 3,000 participants, 2020: “Zorbatin did not shorten glim fever.” [2]',
  );
  expect(section(report, 'Trials')[1].text).toContain('The reason given: “No money”');
  expect(section(report, 'Retracted or withdrawn')[0].text).toContain('given no weight');
  expect(report.markdown).not.toContain('## Harms');
  expect(streamed).toBe(report.markdown);
});

test('drops a finding whose quote is not in its record, and says so', async () => {
  const invented = study('rct', 'benefit', 50, { appraisal: { quote: 'Zorbatin cured everyone.' } });
  const report = await write([invented, study('rct', 'benefit', 60)]);
  expect(report.markdown).not.toContain('cured');
  expect(report.references).not.toContain(invented.id);
  expect(report.markdown).toContain('1 statement failed the check');
});

test('a "no" on an approved use carries a warning', () => {
  const pair = { ...PAIR, drug: lookUpDrug('metformin').concept, condition: lookUpCondition('type 2 diabetes') };
  const records = [study('rct', 'no_effect', 3000)];
  expect(verdictOf(buildDossier(pair, records)).reasons.at(-1)).toContain('listed as an approved use');
  expect(verdictOf(buildDossier(PAIR, records)).reasons.join()).not.toContain('approved');
});

test('with no records, says so and cites nothing', async () => {
  const report = await write([]);
  expect(report.verdict.label).toBe('insufficient');
  expect(report.markdown).not.toContain('## References');
});
