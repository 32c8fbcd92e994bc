import { rmSync } from 'node:fs';
import { Cite } from '@citation-js/core';
import '@citation-js/plugin-bibtex';
import '@citation-js/plugin-ris';
import { parse as parseCsv } from 'csv-parse/sync';
import { parse as parseHtml } from 'node-html-parser';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { DISCLAIMER } from '$lib/domain/labels';
import { runCli, startApp, tempFolder } from '../support/app';
import { research, startRun } from '../support/app-client';
import { MARKUP, QUESTION } from '../support/mock-records';
import { startMockSources } from '../support/mock-sources';

const question = 'Can ketamine treat depression?';
const env = { DATA_DIR: tempFolder() };
let sources, app, run;

beforeAll(async () => {
  sources = await startMockSources();
  app = await startApp({ ...env, ...sources.env });
  run = await research(app.origin, { question, offline: true });
});

afterAll(async () => {
  await app.stop();
  await sources.close();
  rmSync(env.DATA_DIR, { recursive: true });
});

const download = (id, format) => fetch(`${app.origin}/api/runs/${id}/export?format=${format}`);
/** `text()` would drop the byte-order mark. */
const fileOf = async (id, format) => Buffer.from(await (await download(id, format)).arrayBuffer()).toString();

describe('the export route', () => {
  it.each([
    ['md', 'text/markdown', 'md'],
    ['html', 'text/html', 'html'],
    ['json', 'application/json', 'json'],
    ['csv', 'text/csv', 'csv'],
    ['ris', 'application/x-research-info-systems', 'ris'],
    ['bibtex', 'application/x-bibtex', 'bib'],
  ])('gives %s as a download that labels paraphrases', async (format, type, extension) => {
    const response = await download(run.id, format);
    expect(response.headers.get('content-type')).toBe(`${type}; charset=utf-8`);
    expect(response.headers.get('content-disposition')).toBe(
      `attachment; filename="deepcritical-can-ketamine-treat-depression-${run.startedAt.slice(0, 10)}.${extension}"`,
    );
    expect(await response.text()).toMatch(/model-written paraphrase/i);
  });

  it.each(['md', 'html', 'json', 'csv'])('says in %s that it is not medical advice', async (format) => {
    expect(await fileOf(run.id, format)).toContain(DISCLAIMER);
  });

  it('gives the run itself as JSON, and a row for each of its records as CSV', async () => {
    expect(JSON.parse(await fileOf(run.id, 'json'))).toEqual(run);
    const rows = parseCsv(await fileOf(run.id, 'csv'), { bom: true, columns: true });
    expect(rows.map((row) => row['Record id']).sort()).toEqual(run.evidence.map(({ id }) => id).sort());
  });

  it.each(['ris', 'bibtex'])('starts %s with the references, in order', async (format) => {
    const titles = run.report.references.map((id) => run.evidence.find((record) => record.id === id).title);
    const { data } = new Cite(await fileOf(run.id, format));
    expect(titles.length).toBeGreaterThan(2);
    expect(data.slice(0, titles.length).map(({ title }) => title)).toEqual(titles);
  });

  it("gives HTML with figures, whose links all resolve and whose sources' text stays text", async () => {
    sources.aside = ` ${MARKUP.replaceAll('<', '&lt;')}`;
    const { id, report } = await research(app.origin, { question: QUESTION });
    const page = parseHtml(await fileOf(id, 'html'));
    expect(page.querySelectorAll('script, img, link, [src], [onerror]')).toEqual([]);
    expect(page.querySelector('#ref-1').text).toContain('[click](javascript:alert(2)) **bold** [1]');
    expect(page.querySelectorAll('figure svg').length).toBeGreaterThan(0);
    expect(page.querySelectorAll('.references li:has(blockquote)')).toHaveLength(report.references.length);
    const links = page.querySelectorAll('a').map((link) => link.getAttribute('href'));
    expect(links).toContain('#ref-1');
    expect(links.filter((href) => !href.startsWith('https://') && !page.getElementById(href.slice(1)))).toEqual([]);
  });

  it('refuses an unknown format, an unknown run and a run with no report yet', async () => {
    sources.hold('pubmed');
    onTestFinished(sources.release);
    const running = await startRun(app.origin, { question: 'Can zorvatinib treat gout?' });
    const refusal = async (id, format) => {
      const response = await download(id, format);
      return [response.status, (await response.json()).error?.message];
    };
    expect(await refusal(run.id, 'pdf')).toEqual([400, 'The format must be one of: md, html, json, csv, ris, bibtex.']);
    expect(await refusal('missing', 'md')).toEqual([404, expect.stringContaining('no run')]);
    expect(await refusal(running.id, 'csv')).toEqual([409, expect.stringContaining('no report yet')]);
    expect(await refusal(running.id, 'json')).toEqual([200, undefined]);
  });
});

describe('the command line', () => {
  it('prints the same bytes as the route, from ask and from export', async () => {
    const asked = await runCli(['ask', question, '--offline', '--format', 'csv'], { env });
    const [, id] = /^Run: (\S+)$/m.exec(asked.stderr);
    expect(asked).toMatchObject({ code: 0, stdout: await fileOf(id, 'csv') });
    const exported = await runCli(['export', id, '--format', 'ris'], { env });
    expect(exported).toMatchObject({ code: 0, stdout: await fileOf(id, 'ris') });
  });

  it('asks a follow-up, within limits', async () => {
    const flags = '--offline --json --from 2010 --designs rct,systematic_review --sources PubMed --humans-only';
    const args = ['ask', 'What about psilocybin?', '--conversation', run.conversationId, ...flags.split(' ')];
    expect(JSON.parse((await runCli(args, { env })).stdout)).toMatchObject({
      conversationId: run.conversationId,
      topic: { drug: { name: 'psilocybin' }, condition: run.topic.condition },
      limits: { years: { from: 2010 }, designs: ['rct', 'systematic_review'], sources: ['pubmed'], humansOnly: true },
    });
  });

  it.each([
    [['export', 'missing'], /no run with this id/],
    [['ask', question, '--format', 'pdf'], /format must be one of/],
    [['ask', question, '--format', 'csv', '--json'], /not both/],
    [['ask', question, '--sources', 'gossip'], /--sources takes any of: pubmed/],
    [['ask', question, '--from', 'last year'], /--from must be a year/],
    [['ask', question, '--from', '2020', '--to', '2010'], /first year is after the last/],
    [['ask', question, '--conversation', 'missing'], /no conversation with this id/],
  ])('refuses %j in one line', async (args, message) => {
    const { code, stdout, stderr } = await runCli(args, { env });
    expect([code, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringMatching(message)]]);
  });
});
