import { describe, expect, it, onTestFinished } from 'vitest';
import { runEventSchema } from '$lib/domain/events';
import { replay } from '$lib/domain/reducer';
import { createResearcher } from '$lib/server/research/researcher';
import { createRanker } from '$lib/server/search/ranker';
import { parseSettings } from '$lib/server/settings';
import { createLiveSources } from '$lib/server/sources/live-sources';
import { createSampleSource } from '$lib/server/sources/sample/sample-source';
import { baseUrls } from '../support/app';
import { serve } from '../support/mock-service';

const DRUGS = ['aspirin', 'metformin', 'lithium', 'ketamine', 'colchicine', 'naltrexone', 'melatonin', 'sildenafil'];
const CONDITIONS = ['asthma', 'psoriasis'];
const QUESTIONS = CONDITIONS.flatMap((condition) => DRUGS.map((drug) => `Can ${drug} treat ${condition}?`));

/** Services that find nothing, and a researcher that asks them. */
async function setUp({ env = {}, trials = 0, papers = 0, isCrowded = undefined, ...options } = {}) {
  const replies = {
    pubmed: JSON.stringify({ esearchresult: { count: '0', idlist: [] } }),
    europepmc: JSON.stringify({
      hitCount: papers,
      resultList: { result: papers ? [{ id: '1', source: 'MED', title: 'A' }] : [] },
    }),
    clinicaltrials: JSON.stringify({
      totalCount: trials,
      studies: trials ? [{ protocolSection: { identificationModule: { nctId: 'NCT00000001', briefTitle: 'A' } } }] : [],
    }),
    duckduckgo: '<div class="no-results"></div>',
  };
  const server = await serve(({ path }) => ({ body: replies[path.split('/')[1]] }));
  const live = createLiveSources(parseSettings({ ...baseUrls(server.origin), ...env }));
  onTestFinished(live.close);
  if (isCrowded) for (const { queue } of live.sources) queue.waitMs = () => (isCrowded() ? 60_000 : 0);
  const researcher = createResearcher({
    sources: live.sources,
    sample: createSampleSource(),
    ranker: createRanker(),
    maxIterations: 10,
    searchTimeoutMs: 5000,
    ...options,
  });
  async function ask(question, request = {}) {
    const events = [];
    const research = researcher.prepare({ question, history: [], ...request });
    await research.run((event) => events.push(runEventSchema.parse(event)), new AbortController().signal);
    return replay(events);
  }
  return { ask, sentTo: (name) => server.requests.filter(({ path }) => path.startsWith(`/${name}`)) };
}
const statusOf = (run, name) => run.sources.find((source) => source.name === name);
const asked = (run, words) => run.queries.some(({ query }) => query.includes(words));

it('gives up nothing in a quiet run', async () => {
  const run = await (await setUp()).ask(QUESTIONS[0]);
  expect(run.notices).toEqual([]);
  expect(run.sources.map(({ status, skipped }) => skipped ?? status)).toEqual(['empty', 'empty', 'empty', 'empty']);
  expect(run.assessments.length).toBeGreaterThan(1);
});

it('keeps a crowd within the limits, and says what each run did without', async () => {
  const { ask, sentTo } = await setUp({ papers: 500 });
  const runs = await Promise.all(QUESTIONS.map((question) => ask(question)));
  for (const run of runs) {
    expect(run.status).toBe('complete');
    expect([asked(run, 'randomized controlled trial'), asked(run, 'meta-analysis')]).toEqual([true, true]);
    expect(statusOf(run, 'clinicaltrials').status).toBe('empty');
    expect(run.notices.map(({ code }) => code)).not.toContain('source_failed');
  }
  const times = sentTo('pubmed').map(({ at }) => at);
  for (let n = 3; n < times.length; n += 1) expect(times[n] - times[n - 3]).toBeGreaterThanOrEqual(1000);

  const diverted = runs.filter((run) => statusOf(run, 'europepmc').standsInFor === 'pubmed');
  expect(diverted.length).toBeGreaterThan(0);
  for (const run of diverted) expect(run.report.markdown).toContain('which holds the same MEDLINE records');
  const last = runs.at(-1);
  expect(last.notices.map(({ code }) => code)).toEqual(['server_busy']);
  expect(statusOf(last, 'web')).toMatchObject({ status: 'failed', busy: true });
  expect(last.report.markdown).toContain('gave up optional and follow-up searches');
}, 60_000);

describe('behind long queues, a run', () => {
  it('gives up the follow-up rounds, and says so', async () => {
    const run = await (await setUp({ isCrowded: () => true })).ask(QUESTIONS[0]);
    expect(run.assessments).toMatchObject([{ recommendation: 'synthesize', reasoning: expect.stringMatching(/busy/) }]);
    expect(run.notices.map(({ code }) => code)).toEqual(['server_busy']);
    expect(asked(run, 'futility')).toBe(false);
  });

  it.each([0, 500])('gives up nothing that is cached, with %i papers on the question', async (papers) => {
    let crowded = false;
    const { ask } = await setUp({ papers, isCrowded: () => crowded });
    const alone = await ask(QUESTIONS[0]);
    crowded = true;
    const again = await ask(QUESTIONS[0]);
    expect([again.notices, again.queries.length]).toEqual([[], alone.queries.length]);
  });
});

describe('the registry', () => {
  it.each([
    [1, 1],
    [500, 2],
  ])('with %i trials on a question is asked %i times', async (trials, requests) => {
    const { ask, sentTo } = await setUp({ trials, maxIterations: 1 });
    await ask(QUESTIONS[0]);
    expect(sentTo('clinicaltrials').map(({ params }) => params.get('fields'))).toEqual(
      Array(requests).fill(expect.stringContaining('OutcomeMeasuresModule')),
    );
  });

  it('is skipped, not empty and not blamed, once its allowance is spent', async () => {
    const { ask } = await setUp({ env: { CLINICALTRIALS_PER_MINUTE: '1' }, maxIterations: 1 });
    await ask(QUESTIONS[0]);
    const run = await ask(QUESTIONS[1]);
    expect(statusOf(run, 'clinicaltrials')).toMatchObject({ status: 'failed', busy: true, count: 0 });
    expect(run.notices).toMatchObject([
      { code: 'server_busy', message: expect.stringContaining('ClinicalTrials.gov') },
    ]);
    expect(run.report.markdown).toContain('ClinicalTrials.gov was skipped, as the server was busy');
  });
});
