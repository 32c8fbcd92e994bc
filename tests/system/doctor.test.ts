import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { checkEmbeddingModel, checkLanguageModel } from '$lib/server/operations/doctor/check-models';
import { checkServices } from '$lib/server/operations/doctor/check-services';
import { parseSettings } from '$lib/server/settings';
import { baseUrls, runCli, safeEnv } from '../support/app';
import { madeUpPaper, writeFile } from '../support/imports';
import { papers, registeredTrial } from '../support/mock-records';
import { serve } from '../support/mock-server';
import { startModelServer } from '../support/model-server';
import { recordsAbout, skipWithoutData, startLiteratureServer } from '../support/real-data';
import { testFolder } from '../support/stores';

const settingsOf = (env) => parseSettings(safeEnv(env));
const byName = (checks) => Object.fromEntries(checks.map((check) => [check.name, check]));

const preprint = {
  doi: '10.1101/000001',
  title: 'Zorvatinib',
  date: '2021-03-02',
  authors: 'Example, A.',
  abstract: 'Made up.',
};
const table = (row) => ({ rows: [row] });
const graph = (name) => ({
  search: { hits: ['drug', 'disease'].map((entity) => ({ id: 'MADE_UP', name, entity })) },
  drug: {
    name: 'metformin',
    synonyms: [{ label: 'Zorvamin' }],
    mechanismsOfAction: table({ mechanismOfAction: 'Made-up blocker' }),
    indications: table({ maxClinicalStage: 'APPROVAL', disease: { name: 'glim fever' } }),
  },
  disease: {
    drugAndClinicalCandidates: table({ drug: { name: 'zorvatinib' } }),
    associatedTargets: table({ target: { approvedSymbol: 'ZORV1' } }),
  },
});
const REPLIES = {
  esearch: () => ({ esearchresult: { count: '1', idlist: ['1'] } }),
  efetch: () => `${writeFile('xml', [madeUpPaper(0)])}</PubmedArticleSet>`,
  clinicaltrials: () => ({ totalCount: 1, studies: [registeredTrial] }),
  europepmc: () => ({ hitCount: 9, resultList: { result: papers() } }),
  duckduckgo: () =>
    '<div class="result"><a class="result__a" href="https://example.org/">Zorvatinib</a><a class="result__snippet">Made up.</a></div>',
  opentargets: (body) => ({ data: graph(JSON.parse(body).variables.q) }),
  biorxiv: () => ({ messages: [{ status: 'ok', total: 1 }], collection: [preprint] }),
  arxiv: () =>
    '<feed><opensearch:totalResults>1</opensearch:totalResults><entry><id>/abs/0000.00001v1</id><title>Zorvatinib</title>' +
    '<summary>Made up.</summary><published>2021-03-02</published><author><name>A Example</name></author></entry></feed>',
};

/** Every service, with made-up records. `drift` rewrites each reply's text. */
async function startServices(drift = (reply) => reply) {
  const { origin, close } = await serve(async (request, response) => {
    const service = /esearch|efetch/.exec(request.url)?.[0] ?? request.url.split('/')[1];
    const reply = REPLIES[service](await text(request));
    response.end(drift(typeof reply === 'string' ? reply : JSON.stringify(reply)));
  });
  onTestFinished(close);
  return baseUrls(origin);
}

describe('the command', () => {
  test('passes where all is well', async () => {
    const { code, stdout } = await runCli(['doctor'], { env: await startServices() });
    expect(stdout.match(/^ok /gm)).toHaveLength(11);
    expect(stdout).toContain('0 problems, 0 warnings.');
    expect(code).toBe(0);
  });

  test('names every part that fails, with what to do', async () => {
    const DATA_DIR = join(testFolder(), 'file');
    writeFileSync(DATA_DIR, '');
    const { code, stdout } = await runCli(['doctor', '--json'], { env: { DATA_DIR, LLM_PROVIDER: 'openai' } });
    const { ok, checks } = JSON.parse(stdout);
    expect([code, ok]).toEqual([1, false]);
    expect(checks.filter(({ status }) => status === 'problem')).toHaveLength(10);
    expect(byName(checks).Storage.message).toContain('Set DATA_DIR');
    expect(byName(checks)['Language model'].message).toContain('OPENAI_API_KEY');
    expect(byName(checks).arXiv.advice).toContain('ARXIV_BASE_URL');
  });

  test('gives a bad setting as JSON too', async () => {
    const { code, stdout } = await runCli(['doctor', '--json'], { env: { PORT: 'many' } });
    expect(JSON.parse(stdout).checks).toMatchObject([{ status: 'problem', message: expect.stringContaining('PORT') }]);
    expect(code).toBe(1);
  });
});

test.each([
  ['PubMed', 'AbstractText', 'without abstracts'],
  ['PubMed', 'PubDate', 'without dates'],
  ['PubMed', 'idlist', 'could not be read'],
  ['Europe PMC', 'abstractText', 'without abstracts'],
  ['Europe PMC', 'resultList', 'could not be read'],
  ['ClinicalTrials.gov', 'overallStatus', 'without statuses'],
  ['ClinicalTrials.gov', 'briefSummary', 'without summaries'],
  ['Web search', 'result__snippet', 'without snippets'],
  ['Open Targets', 'maxClinicalStage', 'without approved uses'],
  ['bioRxiv', 'abstract"', 'without abstracts'],
  ['arXiv', 'summary', 'without abstracts'],
])('notices that %s has renamed %s', async (name, field, said) => {
  const env = await startServices((reply) => reply.replaceAll(field, `new${field}`));
  const finding = byName(await checkServices(settingsOf(env)))[name];
  expect(finding).toMatchObject({ status: 'problem', message: expect.stringContaining(said) });
});

test('an empty answer is a warning, and matches that never arrive are a problem', async () => {
  const env = await startServices((reply) =>
    reply.replace('"count":"1","idlist":["1"]', '"count":"0","idlist":[]').replace(/"studies":.*/, '"studies":[]}'),
  );
  const found = byName(await checkServices(settingsOf(env)));
  expect([found.PubMed.status, found['ClinicalTrials.gov'].status]).toEqual(['warning', 'problem']);
});

test('tries the language model', async () => {
  const model = await startModelServer();
  onTestFinished(model.close);
  const check = (OPENAI_API_KEY) =>
    checkLanguageModel(settingsOf({ ...model.env, LLM_PROVIDER: 'openai', OPENAI_API_KEY }));
  expect(await check('sk-made-up')).toMatchObject({ status: 'ok', message: expect.stringContaining('openai/') });
  expect(await check('sk-bad_key')).toMatchObject({
    status: 'problem',
    advice: expect.stringContaining('OPENAI_API_KEY'),
  });
});

test('warns of an embedding model that is only partly there', () => {
  const MODEL_CACHE_DIR = testFolder();
  mkdirSync(join(MODEL_CACHE_DIR, 'Xenova/all-MiniLM-L6-v2'), { recursive: true });
  expect(checkEmbeddingModel(settingsOf({ EMBEDDINGS: 'on', MODEL_CACHE_DIR })).status).toBe('warning');
});

describe.skipIf(skipWithoutData('the doctor on real records'))('on real records', () => {
  let server;
  beforeAll(async () => void (server = await startLiteratureServer(recordsAbout(/metformin|"2021-03-0/i))));
  afterAll(() => server?.close());

  test('finds no problem', async () => {
    const checks = await checkServices(settingsOf(server.env));
    expect(checks.filter(({ status }) => status === 'problem')).toEqual([]);
    expect(byName(checks)['Europe PMC'].status).toBe('ok');
  });

  test.each([
    ['down', /out of service/],
    ['blocked', /refused access/],
    ['limited', /limiting requests/],
    ['html', /could not be read/],
    ['hollow', /could not be read|out of service/],
    ['hang', /in time/],
  ])('says that a service is %s', async (fault, said) => {
    for (const name of Object.keys(server.env)) server.faults[name.split('_')[0].toLowerCase()] = fault;
    const checks = await checkServices(settingsOf({ ...server.env, SEARCH_TIMEOUT: fault === 'hang' ? '1' : '30' }));
    for (const { status, message, advice } of checks) {
      expect([status, message, advice]).toEqual(['problem', expect.stringMatching(said), expect.any(String)]);
    }
  });
});
