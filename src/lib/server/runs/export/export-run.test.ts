import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { parse as parseHtml } from 'node-html-parser';
import { describe, expect, it } from 'vitest';
import { DISCLAIMER } from '$lib/domain/labels';
import { emptyRun } from '$lib/domain/reducer';
import { study } from '../../../../../tests/support/studies';
import { exportResponse, exportRun } from './export-run';

const MARKUP = '<script>alert(1)</script> <img src=x onerror=alert(2)> & "more"';

function runOf(evidence, { cited = [], markdown = '', ...fields } = {}) {
  const citations = cited.map(({ id, appraisal }) => ({ evidenceId: id, quote: appraisal.quote }));
  const sections = [{ heading: 'Findings', statements: [{ kind: 'finding', text: 'It helped.', citations }] }];
  const references = cited.map(({ id }) => id);
  const report = { verdict: null, candidates: [], hypotheses: [], sections, references, markdown };
  return { ...emptyRun('Can zorbatin treat glim fever?'), status: 'complete', evidence, report, ...fields };
}

const rowsOf = (run) => parseCsv(exportRun(run, 'csv').body, { bom: true, columns: true });

describe('a download', () => {
  it('is named after its question and date', () => {
    const run = runOf([], { question: 'Can “zorbatin” treat Ménière’s?', startedAt: '2026-01-02T03:04:05Z' });
    expect(exportRun(run, 'bibtex').name).toBe('deepcritical-can-zorbatin-treat-menieres-2026-01-02.bib');
  });

  it('has a safe name whatever the question', () => {
    const safe = fc.property(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), (text) => {
      const { headers } = exportResponse(runOf([], { question: `../"\r\n${text}` }), 'md');
      expect(headers.get('content-disposition')).toMatch(/^attachment; filename="[a-z\d-]{12,90}\.md"$/);
    });
    fc.assert(safe, { seed: 5 });
  });

  it('gives the records of a stopped run, but no report', () => {
    const run = runOf([study('rct', 'benefit', 100)], { status: 'stopped', report: null });
    expect(rowsOf(run)).toHaveLength(1);
    expect(() => exportRun(run, 'html')).toThrow('This run stopped before it had a report.');
  });

  it.each(['md', 'html', 'csv', 'ris', 'bibtex'])('as %s holds no id that would open the run', (format) => {
    const record = study('rct', 'benefit', 100);
    const run = runOf([record], { cited: [record], id: 'secret-run', conversationId: 'secret-conversation' });
    expect(JSON.stringify(exportRun(run, format))).not.toContain('secret');
  });
});

it('lists the cited records in order, then the relevant ones by weight', () => {
  const titled = (title, appraisal = {}) => study('rct', 'benefit', 100, { title, appraisal });
  const [first, second] = [titled('First'), titled('Second', { weight: 0.9 })];
  const others = [
    titled('Light', { weight: 0.1 }),
    titled('Heavy', { weight: 1 }),
    titled('Passing', { role: 'mention' }),
    titled('Excluded', { excluded: true }),
  ];
  const run = runOf([...others, second, first], { cited: [first, second] });
  expect(exportRun(run, 'ris').body.match(/(?<=^TI {2}- )\w+/gm)).toEqual(['First', 'Second', 'Heavy', 'Light']);
  expect(rowsOf(run).map((row) => `${row.Reference}${row.Title}${row.Excluded}`)).toEqual([
    '1First',
    '2Second',
    'Heavy',
    'Light',
    'Passing',
    'ExcludedYes',
  ]);
});

describe('CSV', () => {
  it('has a byte-order mark, CRLF, and negative numbers that are numbers', () => {
    const effect = { measure: 'MD', value: -1.5, low: -2.25, high: 0, level: 95, outcome: 'days', quote: '' };
    const { body } = exportRun(runOf([study('rct', 'benefit', 100, { appraisal: { effect } })]), 'csv');
    expect(body).toMatch(/^\uFEFF"Reference",[^\n]*\r\n[^\n]*,"MD",-1\.5,-2\.25,0,95,[^\n]*\r\n$/);
  });

  it('keeps any text in its own cell, and lets none start a formula', () => {
    const pieces = fc.constantFrom(...'=+-@＝ \t\r\n",;é1', 'SUM(A1)');
    const inert = fc.property(fc.string({ unit: pieces, minLength: 1 }), (text) => {
      const fields = { title: text, text, venue: text, authors: [text], appraisal: { quote: text } };
      const rows = rowsOf(runOf([study('rct', 'benefit', 100, fields)]));
      expect(rows.map((row) => row.Title.replace(/^'/, ''))).toEqual([text.replace(/[\t\r]/g, ' ')]);
      expect(Object.values(rows[0]).filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
    });
    fc.assert(inert, { seed: 5, numRuns: 300 });
  });

  it('cuts a text that a cell could not hold, between characters, and says so', () => {
    const [{ Abstract }] = rowsOf(runOf([study('rct', 'benefit', 100, { text: '😀'.repeat(20_000) })]));
    expect(Abstract.length).toBeLessThanOrEqual(32_767);
    expect(Abstract).toMatch(/😀 \[cut to fit the cell\]$/);
  });

  it("gives a record's standing, and the disclaimer beside its stance", () => {
    const [row] = rowsOf(runOf([study('rct', 'harm', 9, { flags: ['preprint', 'retracted'], paraphrase: true })]));
    expect(row).toMatchObject({
      Standing: 'Preprint, not peer-reviewed; Retracted; Model-written paraphrase',
      Stance: 'Harm',
      Note: DISCLAIMER,
    });
  });
});

describe('HTML', () => {
  const fields = { title: MARKUP, authors: [MARKUP], venue: MARKUP, url: 'javascript:alert(3)', flags: ['retracted'] };
  const record = study('rct', 'benefit', 100, { ...fields, appraisal: { quote: MARKUP } });
  const markdown = `## Findings\n\n- Cited [1], not \\[1\\] or [2].\n\n${MARKUP}\n\n[a](javascript:alert(4)) ![b](https://example.org/b.png)`;
  const page = parseHtml(exportRun(runOf([record], { cited: [record], markdown, question: MARKUP }), 'html').body);

  it('keeps text as text', () => {
    expect(page.querySelectorAll('script, img, link')).toEqual([]);
    for (const place of ['title', 'h1', 'main section', '#ref-1 p']) {
      expect(page.querySelector(place).text).toContain(MARKUP);
    }
  });

  it('links only a real citation, to a reference with its quote and standing', () => {
    expect(page.querySelectorAll('a').map((link) => link.getAttribute('href'))).toEqual(['#ref-1']);
    expect(page.querySelector('#ref-1 blockquote').text).toBe(MARKUP);
    expect(page.querySelector('#ref-1 .mark').text).toBe('Retracted');
  });
});
