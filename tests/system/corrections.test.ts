import { rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { baseUrls, startApp, tempFolder } from '../support/app';
import { collect, readSse } from '../support/app-client';
import { papers, QUESTION } from '../support/mock-records';
import { serve } from '../support/mock-server';
import { clientOf, newVisitor } from '../support/visitor';

const DATA_DIR = tempFolder();
const [first, second, third] = papers();
let app, service, visitor, published;

/** Europe PMC holds whatever is `published`, and the other services nothing. */
function reply(url, query) {
  if (url.startsWith('/pubmed')) return { esearchresult: { count: '0', idlist: [] } };
  if (url.startsWith('/clinicaltrials')) return { totalCount: 0, studies: [] };
  const result = /AND SRC:PPR/.test(query) ? [] : published;
  return { hitCount: result.length, resultList: { result } };
}

beforeAll(async () => {
  published = [first, second];
  service = await serve(async (request, response) => {
    const form = Buffer.concat(await request.toArray()).toString();
    const query = [...new URLSearchParams(`${request.url}&${form}`).values()].join(' ');
    response.setHeader('content-type', 'application/json').end(JSON.stringify(reply(request.url, query)));
  });
  app = await startApp({ ...baseUrls(service.origin), DATA_DIR });
  visitor = await newVisitor(() => app.origin);
});
afterAll(async () => {
  await app.stop();
  service.close();
  rmSync(DATA_DIR, { recursive: true });
});

const correct = (run, corrections) => visitor.json('PUT', `/api/runs/${run.id}/corrections`, { corrections });
const all = (run, change) => run.evidence.map(({ id }) => ({ evidenceId: id, ...change }));
const changesIn = ({ report }) =>
  report.sections.find(({ heading }) => heading.startsWith('Since the search')).statements.map(({ text }) => text);

describe('corrections', () => {
  it('move the verdict wherever the run is read, and an empty list undoes them', async () => {
    const run = await visitor.ask(QUESTION);
    const { url } = await visitor.json('POST', `/api/runs/${run.id}/share`);
    expect(run.report.verdict.label).toBe('supported');

    const revised = await correct(run, all(run, { stance: 'no_effect' }));
    expect(revised.report.verdict.label).toBe('not_supported');
    expect(revised.report.markdown).toContain('The reader set the stance');
    expect(await visitor.json('GET', `/api/runs/${run.id}`)).toEqual(revised);
    expect((await visitor.json('GET', `/api/conversations/${run.conversationId}`)).runs).toEqual([revised]);
    const exported = await visitor.send('GET', `/api/runs/${run.id}/export?format=md`);
    expect(await exported.text()).toBe(revised.report.markdown);
    expect(await (await fetch(url)).text()).toMatch(/corrected 2 records[^]*Verdict: Not supported/);
    const why = await visitor.ask('How sure are you?', { conversationId: run.conversationId });
    expect(why.report.markdown).toContain('shows no benefit');

    expect(await correct(run, [])).toEqual(run);
  });

  it('replace the earlier ones, for a process that has the run in memory or starts later', async () => {
    const run = await visitor.ask(QUESTION);
    const revised = await correct(run, all(run, { stance: 'harm' }));
    const other = await startApp({ DATA_DIR });
    onTestFinished(() => other.stop());
    const read = () => clientOf(() => other.origin, visitor.cookie).json('GET', `/api/runs/${run.id}`);
    expect(await read()).toEqual(revised);

    const again = await correct(run, all(run, { excluded: true }));
    expect(again.report.verdict.label).toBe('insufficient');
    expect(again.evidence.map(({ appraisal }) => appraisal.stance)).toEqual(['benefit', 'benefit']);
    expect(await read()).toEqual(again);
    await correct(run, []);
    expect(await read()).toEqual(run);
  });

  it('that are wrong are refused, and change nothing', async () => {
    const run = await visitor.ask(QUESTION);
    const [excluded] = all(run, { excluded: true });
    const revised = await correct(run, [excluded]);
    for (const [corrections, code] of [
      [undefined, 'bad_request'],
      [all(run, { stance: 'good' }), 'bad_request'],
      [[excluded, excluded], 'bad_request'],
      [[{ evidenceId: 'nothing', excluded: true }], 'unknown_evidence'],
    ]) {
      expect((await correct(run, corrections)).error.code).toBe(code);
    }
    expect(await visitor.json('GET', `/api/runs/${run.id}`)).toEqual(revised);
    expect((await correct(await visitor.ask('Hello'), [excluded])).error.code).toBe('not_revisable');
  });
});

describe('checking for new evidence', () => {
  it('does not take a reader’s correction for a change in the evidence', async () => {
    const run = await visitor.ask(QUESTION);
    await correct(run, all(run, { stance: 'harm' }));
    const again = await visitor.ask(QUESTION, { recheck: run.id });
    expect(changesIn(again).slice(0, 2)).toEqual(['The verdict has not moved.', 'No relevant record is new.']);
    expect(again.notices.map(({ code }) => code)).toContain('corrections_not_carried');
  });

  it('needs a finished report', async () => {
    const { id } = await visitor.ask('Hello');
    const { error } = await visitor.json('POST', '/api/runs', { question: QUESTION, recheck: id });
    expect(error.code).toBe('not_recheckable');
  });

  it('names the new paper and the retracted one, and says that the verdict moved', async () => {
    const run = await visitor.ask(QUESTION);
    const abstractText =
      'We randomly assigned 2400 patients with migraine to zorvatinib or placebo. ' +
      'Zorvatinib did not reduce migraine days compared with placebo (P=0.81).';
    const retracted = { ...second, pubTypeList: { pubType: ['Randomized Controlled Trial', 'Retracted Publication'] } };
    published = [first, retracted, { ...third, abstractText }];

    const body = { recheck: run.id, messages: [{ role: 'user', content: 'Check for new evidence' }] };
    const [start] = await collect(readSse(await visitor.send('POST', '/api/chat', body)));
    const again = await visitor.json('GET', `/api/runs/${start.data.messageId}`);
    expect(again).toMatchObject({ question: QUESTION, conversationId: run.conversationId });
    expect(changesIn(again)).toEqual([
      expect.stringMatching(/^The verdict has moved from supported/),
      '1 relevant record is new.',
      expect.stringMatching(/^New\..*did not reduce/),
      expect.stringMatching(/^No longer standing.*retracted.*Birchley/i),
    ]);

    const revised = await correct(again, all(again, { excluded: true }).slice(0, 1));
    expect(changesIn(revised).at(-1)).toMatch(/^No longer standing/);
  });
});
