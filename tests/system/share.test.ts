import { parse } from 'node-html-parser';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { startApp } from '../support/app';
import { MARKUP, QUESTION } from '../support/mock-records';
import { startMockSources } from '../support/mock-sources';
import { newVisitor } from '../support/visitor';

let app, sources, visitor, run, path;

beforeAll(async () => {
  sources = Object.assign(await startMockSources(), { aside: ` ${MARKUP.replace('<', '&lt;')}` });
  app = await startApp(sources.env);
  visitor = await newVisitor(() => app.origin);
  const { conversationId } = await visitor.ask('Hello there');
  run = await visitor.ask(QUESTION, { conversationId });
  path = `/api/runs/${run.id}/share`;
});
afterAll(async () => {
  await app.stop();
  sources.close();
});

const sharedPage = async () => parse(await (await fetch((await visitor.json('POST', path)).url)).text());

it('has one link at a time, and a revoked one never works again', async () => {
  expect(await visitor.json('GET', path)).toEqual({ url: null });
  const { url } = await visitor.json('POST', path);
  expect(url).toMatch(new RegExp(`^${app.origin}/s/[0-9a-f]{32}$`));
  for (const method of ['GET', 'POST']) expect(await visitor.json(method, path)).toEqual({ url });
  expect((await fetch(url)).status).toBe(200);

  expect((await visitor.send('DELETE', path)).status).toBe(204);
  expect((await visitor.json('POST', path)).url).not.toBe(url);
  const gone = await fetch(url);
  expect([gone.status, parse(await gone.text()).querySelector('h1').text]).toEqual([404, 'Report not found']);
});

it('gives away no id and no other turn, and its token opens nothing else', async () => {
  const { url } = await visitor.json('POST', path);
  for (const address of [url, `${url}/__data.json`]) {
    const body = await (await fetch(address)).text();
    expect(body).toContain(QUESTION);
    for (const secret of [run.id, run.conversationId, 'Hello there']) expect(body).not.toContain(secret);
  }
  expect((await fetch(url.replace('/s/', '/api/runs/'))).status).toBe(404);
});

it('is whole as the server sends it, with each citation leading to its quote', async () => {
  const page = await sharedPage();
  expect(page.querySelector('h2').text).toMatch(/^Verdict: Supported/);
  expect(page.querySelector('figure svg')).not.toBeNull();
  for (const link of page.querySelectorAll('a[href^="#"]')) {
    expect(page.querySelector(`${link.getAttribute('href')} blockquote`)).not.toBeNull();
  }
  const citations = run.report.sections.flatMap(({ statements }) => statements.flatMap((each) => each.citations));
  expect(citations.length).toBeGreaterThan(0);
  for (const { evidenceId, quote } of citations) {
    expect(page.querySelector(`#ref-${run.report.references.indexOf(evidenceId) + 1}`).text).toContain(quote);
  }
});

it('keeps a source’s markup as text', async () => {
  const main = (await sharedPage()).querySelector('main');
  expect(main.text).toContain('[click](javascript:alert(2))');
  expect(main.querySelectorAll('img, script, [onerror], a[href^="javascript"]')).toEqual([]);
});

it('names the column of each cell, for a screen too narrow for a table', async () => {
  const { id } = await visitor.ask('What existing drugs might help long COVID fatigue?', { offline: true });
  const { url } = await visitor.json('POST', `/api/runs/${id}/share`);
  const table = parse(await (await fetch(url)).text()).querySelector('table');
  const cells = table.querySelectorAll('tbody tr').at(-1).querySelectorAll('td');
  expect(cells.map((cell) => cell.getAttribute('data-column'))).toEqual(
    table.querySelectorAll('th').map(({ text }) => text),
  );
});

it('has a link preview, and keeps search engines away', async () => {
  const page = await sharedPage();
  const meta = (selector) => page.querySelectorAll(`meta[${selector}]`).map((tag) => tag.getAttribute('content'));
  expect(meta('name="robots"')).toEqual(['noindex']);
  expect(meta('property="og:title"')).toEqual([QUESTION]);
  expect(meta('property="og:description"')).toEqual([expect.stringMatching(/^Supported .*not medical advice/)]);
  expect((await fetch(meta('property="og:image"')[0])).headers.get('content-type')).toBe('image/png');
});

it('offers downloads of the report and its references, which end with the link', async () => {
  const links = (await sharedPage()).querySelectorAll('a[download]').map((link) => link.getAttribute('href'));
  expect(links.map((link) => link.split('=')[1])).toEqual(['html', 'md', 'ris', 'bibtex']);
  const cited = run.evidence.filter(({ id }) => run.report.references.includes(id));
  for (const link of links) {
    const response = await fetch(app.origin + link);
    expect(response.headers.get('content-disposition')).toMatch(/^attachment; filename=".*zorvatinib/);
    const body = await response.text();
    for (const { ids } of cited) expect(body).toContain(ids.pmid ?? ids.nct);
    for (const secret of [run.id, run.conversationId, 'Hello there']) expect(body).not.toContain(secret);
  }
  for (const format of ['json', 'csv']) {
    expect((await fetch(app.origin + links[0].replace(/html$/, format))).status).toBe(400);
  }
  await visitor.send('DELETE', path);
  expect((await fetch(app.origin + links[0])).status).toBe(404);
});

it('gives no abstract and no uncited record in its references', async () => {
  const { id, report, evidence } = await visitor.ask('Can ketamine treat depression?', { offline: true });
  const { url } = await visitor.json('POST', `/api/runs/${id}/share`);
  const own = await (await visitor.send('GET', `/api/runs/${id}/export?format=ris`)).text();
  const shared = await (await fetch(`${url}/export?format=ris`)).text();
  expect(evidence.length).toBeGreaterThan(report.references.length);
  expect(own).toMatch(/^AB {2}-/m);
  expect(shared).not.toMatch(/^AB {2}-/m);
  expect(shared.match(/^TY {2}-/gm)).toHaveLength(report.references.length);
});

it('is refused for a run with no report', async () => {
  sources.hold('clinicaltrials');
  onTestFinished(() => sources.release());
  const { id } = await visitor.json('POST', '/api/runs', { question: 'Can aspirin treat gout?' });
  expect((await visitor.json('POST', `/api/runs/${id}/share`)).error.code).toBe('not_shareable');
});
