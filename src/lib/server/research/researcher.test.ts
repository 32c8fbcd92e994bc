import { describe, expect, test } from 'vitest';
import { runEventSchema } from '$lib/domain/events';
import { EXAMPLE_QUESTIONS } from '$lib/domain/examples';
import { isTerminal, replay } from '$lib/domain/reducer';
import { createRanker } from '$lib/server/search/ranker';
import { createSampleSource, SAMPLE_QUESTIONS } from '$lib/server/sources/sample/sample-source';
import { createResearcher } from './researcher';

const paper = (n, title, text) => ({
  id: `pmid:${n}`,
  source: 'pubmed',
  ids: { pmid: String(n) },
  title,
  text,
  authors: [],
  flags: [],
  relevance: 0,
});
const TRIAL = paper(
  1,
  'Zorbatinib for migraine: a randomised, placebo-controlled trial',
  'METHODS: We randomly assigned 900 adults with migraine to zorbatinib or placebo.\nCONCLUSIONS: Zorbatinib significantly reduced migraine days compared with placebo.',
);

function source(name, answer = () => []) {
  const asked = [];
  return {
    name,
    asked,
    async search(queries, { onRecords }) {
      asked.push(queries);
      onRecords(answer(asked.length));
    },
  };
}
const broken = (name) =>
  source(name, () => {
    throw new Error('It is down.');
  });

async function ask(question, sources, { maxIterations = 10, ...request } = {}) {
  const options = {
    sources,
    sample: createSampleSource(),
    ranker: createRanker(),
    maxIterations,
    searchTimeoutMs: 5000,
  };
  const events = [];
  const research = createResearcher(options).prepare({ question, history: [], ...request });
  await research.run((event) => events.push(runEventSchema.parse(event)), new AbortController().signal);
  expect(events.filter(isTerminal)).toEqual([events.at(-1)]);
  return replay(events);
}

describe('the loop', () => {
  test('goes through every phase, and merges what two sources found', async () => {
    const run = await ask('Can zorbatinib treat migraine?', [
      source('pubmed', () => [TRIAL]),
      source('europepmc', () => [TRIAL]),
    ]);
    expect([...new Set(run.steps.map(({ phase }) => phase))]).toEqual([
      'searching',
      'judging',
      'hypothesizing',
      'reporting',
    ]);
    expect(run.evidence).toHaveLength(1);
    expect(run.report.verdict.label).toBe('supported');
    expect(run.flow.found).toBe(run.flow.duplicates + run.flow.offTopic + run.flow.kept);
  });

  test('stops when a round brings nothing new', async () => {
    const run = await ask('Can zorbatinib treat migraine?', [source('europepmc', () => [TRIAL])]);
    expect(run.assessments.map(({ recommendation }) => recommendation)).toEqual(['continue', 'synthesize']);
  });

  test('stops at the limit on rounds', async () => {
    const run = await ask('Can zorbatinib treat migraine?', [source('europepmc', () => [TRIAL])], { maxIterations: 1 });
    expect(run.assessments).toMatchObject([{ sufficient: false, recommendation: 'synthesize' }]);
  });

  test('says when advanced mode cannot be had', async () => {
    const run = await ask('Can aspirin treat migraine?', [source('pubmed')], { mode: 'advanced' });
    expect(run.notices.map(({ code }) => code)).toEqual(['advanced_unavailable']);
  });
});

describe('a message with nothing to research', () => {
  test('a greeting searches nothing', async () => {
    const pubmed = source('pubmed');
    const run = await ask('hello', [pubmed]);
    expect([run.status, run.report.verdict, pubmed.asked]).toEqual(['complete', null, []]);
  });

  test('an unknown drug gets no report on the condition', async () => {
    const run = await ask('Can blarpoxin treat migraine?', [source('pubmed', () => [TRIAL])]);
    expect(run.report.markdown).toContain('blarpoxin');
    expect([run.report.verdict, run.evidence]).toEqual([null, []]);
  });
});

describe('an outage', () => {
  test('of one index is named, and its queries go to the other', async () => {
    const [pubmed, europepmc] = [broken('pubmed'), source('europepmc', () => [TRIAL])];
    const run = await ask('Can zorbatinib treat migraine?', [pubmed, europepmc]);
    expect(run.report.markdown).toContain('PubMed could not be searched');
    expect(pubmed.asked).toHaveLength(1);
    expect(europepmc.asked.flat().map(({ kind }) => kind)).toContain('reviews');
  });

  test('of both indexes is not passed off as an absence of evidence', async () => {
    const run = await ask(EXAMPLE_QUESTIONS[0], [broken('pubmed'), broken('europepmc'), source('clinicaltrials')]);
    expect(run).toMatchObject({ status: 'failed', report: null, evidence: [] });
    expect(run.error.message).toContain('Europe PMC and PubMed could not be reached');
  });

  test.each([...new Set([...EXAMPLE_QUESTIONS, ...SAMPLE_QUESTIONS])])(
    'of everything leaves a report on "%s"',
    async (question) => {
      const run = await ask(question, [broken('pubmed'), broken('europepmc')]);
      expect(run.notices.map(({ code }) => code)).toEqual(['sample_library']);
      expect(run.report.references.length).toBeGreaterThanOrEqual(2);
      expect(run.report.candidates[0].verdict).not.toBe('insufficient');
      expect(run.evidence.every(({ source, paraphrase }) => source === 'sample' && paraphrase)).toBe(true);
    },
  );

  test('of everything but the library still leaves the sample, unmixed', async () => {
    const held = { ...paper(2, 'Ketamine for depression', 'Ketamine eased depression.'), source: 'library' };
    const run = await ask('Can ketamine treat depression?', [broken('pubmed'), source('library', () => [held])]);
    expect(run.status).toBe('complete');
    expect(new Set(run.evidence.map(({ source }) => source))).toEqual(new Set(['sample']));
  });

  test('of everything fails a question that the sample library lacks, and offers what it has', async () => {
    const run = await ask('Can aspirin treat migraine?', [broken('pubmed'), broken('europepmc')]);
    expect(run.error).toMatchObject({ code: 'sources_unreachable', suggestions: SAMPLE_QUESTIONS });
  });
});
