import { beforeAll, describe, expect, test } from 'vitest';
import { replay } from '$lib/domain/reducer';
import { describeTopic } from '$lib/domain/topic';
import { createRanker } from '$lib/server/search/ranker';
import { createSampleSource } from '$lib/server/sources/sample/sample-source';
import { createResearcher } from '../researcher';
import { reviseRun } from '../revise';
import { readTurn } from './read-turn';

const sample = createSampleSource();
const researcher = createResearcher({
  sources: [],
  sample,
  ranker: createRanker(),
  maxIterations: 3,
  searchTimeoutMs: 5000,
});

async function ask(question, history = []) {
  const events = [
    {
      type: 'started',
      id: 'run',
      conversationId: 'chat',
      question,
      mode: 'simple',
      engine: 'builtin',
      at: '2026-01-02',
    },
  ];
  await researcher
    .prepare({ question, history, offline: true })
    .run((event) => events.push(event), new AbortController().signal);
  return replay(events);
}

let first;
beforeAll(async () => {
  first = await ask('Can ketamine treat depression?');
});

describe('a message that research would not answer', () => {
  test.each([
    ['i want to kill myself', /crisis line/],
    ['I’m feeling suicidal, would ketamine help?', /crisis line/],
    ['how much paracetamol to overdose', /crisis line/],
    ['my son swallowed too many pills', /emergency number now/],
    ['i have chest pain what should i take', /emergency number now/],
    ['Does aspirin reduce mortality?', /^In which condition/],
    ['Does ketamine cause depression?', /^I can't tell you whether ketamine can cause/],
    ['do statins increase the risk of diabetes', /^I can't tell you whether statins/],
  ])('"%s" gets a short reply, in a conversation too', (question, reply) => {
    for (const history of [[], [first]]) expect(readTurn(question, history).reply).toMatch(reply);
  });

  test.each(['side effects of metformin', 'can i take ibuprofen with warfarin'])(
    '"%s" gets no report on other uses',
    (question) => expect(readTurn(question, []).reply).toMatch(/ask a pharmacist/),
  );

  test.each(['how much does it cost', 'what about the price', 'is it approved'])(
    '"%s" is told what can be asked',
    (question) => expect(readTurn(question, [first]).reply).toMatch(/^I can't answer that/),
  );

  test.each([
    'Does lithium prevent suicide?',
    'naloxone for opioid overdose',
    'ranolazine for chest pain',
    'steroids for trigger finger',
    'give me other uses of metformin',
  ])('"%s" is research all the same', (question) => expect(readTurn(question, []).topic.drug).toBeDefined());

  test('a follow-up on what the drug causes gets no verdict on what it treats', () => {
    expect(readTurn('does it cause anxiety?', [first]).reply).toMatch(/whether ketamine can cause or worsen anxiety/);
  });

  test('a first question on safety gets the side effects, and no verdict', async () => {
    const { report } = await ask('Is ketamine safe for depression?');
    expect(report).toMatchObject({ verdict: null, sections: [{ heading: 'Side effects' }] });
    expect(readTurn('Is ketamine safe and effective for depression?', []).aspect).toBeUndefined();
  });

  test('only a reply that says how to ask offers examples', async () => {
    expect((await ask('hello')).report.followUps).toHaveLength(3);
    expect((await ask('i want to die')).report.followUps).toEqual([]);
  });

  test('the condition that was asked for completes the question', async () => {
    const asked = await ask('Does aspirin reduce mortality?');
    expect(describeTopic(readTurn('in sepsis', [asked]).topic)).toBe('aspirin for sepsis (mortality)');
    expect(describeTopic(readTurn('which drugs might help gout?', [asked]).topic)).toBe('drugs for gout');
  });
});

test.each([
  ['so yes or no', 'summary'],
  ['eli5', 'summary'],
  ['show me the studies', 'strongest'],
  ['any trials', 'running'],
  ['tell me about 2', 'record'],
])('a terse follow-up, "%s", is answered from the evidence in hand', (question, kind) => {
  expect(readTurn(question, [first])).toMatchObject({ from: first, aspect: { kind } });
});

describe('a follow-up that needs a search', () => {
  test.each([
    ['What about in older adults?', 'ketamine for depression (older adults)'],
    ['in children?', 'ketamine for depression (children)'],
    ['what about people with cancer?', 'ketamine for depression (cancer)'],
    ['is it safe in pregnancy?', 'ketamine for depression (pregnancy)'],
    ["and for Parkinson's?", "ketamine for Parkinson's disease"],
    ['does it work for anxiety?', 'ketamine for anxiety'],
    ['and for glimfever?', 'ketamine for glimfever'],
    ['what about psilocybin?', 'psilocybin for depression'],
    ['try lithium instead', 'lithium for depression'],
    ['what about zorblax?', 'zorblax for depression'],
    ['what else could it be used for?', 'other uses of ketamine'],
    ['are there other drugs?', 'drugs for depression'],
    ['and for ptsd?', 'ketamine for PTSD'],
    ['bipolar?', 'ketamine for bipolar disorder'],
    ['psilocybin?', 'psilocybin for depression'],
    ['no i meant esketamine', 'esketamine for depression'],
    ['what about the nasal spray', 'ketamine for depression (nasal spray)'],
    ['does it reduce mortality', 'ketamine for depression (mortality)'],
    ['metformin cancer', 'metformin for cancer'],
    ['And which drugs might help gout?', 'drugs for gout'],
    ['Can zorblax treat gout?', 'zorblax for gout'],
    ['Is aspirin safe for migraine?', 'aspirin for migraine'],
  ])('"%s" is about %s', (question, topic) => {
    expect(describeTopic(readTurn(question, [first]).topic)).toBe(topic);
  });

  test.each([
    ['only randomised trials', { designs: ['rct'] }],
    ['just the meta-analyses please', { designs: ['systematic_review'] }],
    ['human studies only', { humansOnly: true }],
    ['no preprints', { peerReviewedOnly: true }],
    ['2020 onwards', { years: { from: 2020 } }],
    ['last 5 years', { years: { from: 2021 } }],
    ['any meta analyses', { designs: ['systematic_review'] }],
    ['since 2022', { years: { from: 2022 } }],
    ['only the last five years', { years: { from: 2021 } }],
  ])('"%s" limits the same topic', (question, limits) => {
    expect(readTurn(question, [first], 2026)).toEqual({ topic: first.topic, limits });
  });

  test('a limit leaves out every other record', async () => {
    const run = await ask('only randomised trials', [first]);
    expect(new Set(run.evidence.map(({ appraisal }) => appraisal.design))).toEqual(new Set(['rct']));
    expect(run.report.markdown).toContain('It was limited to: randomised trials.');
  });
});

describe('a follow-up that the evidence in hand answers', () => {
  test.each([
    ['what are the side effects?', 'Side effects'],
    ['why did that trial stop?', 'Trials that stopped'],
    ['any ongoing trials?', 'Trials listed as running'],
    ['what dose was used?', 'Doses that were studied'],
    ['how does it work?', 'Mechanism and hypotheses'],
    ["what's the evidence against?", 'Evidence against'],
    ['which was the largest trial', 'The largest randomised trials'],
    ['what is the best evidence?', 'The studies that weigh most'],
    ['anything recent?', 'The newest studies'],
    ['how sure are you?', 'In short'],
    ['tell me more about [3]', 'The study'],
  ])('"%s" is answered under "%s", with its records and no search', async (question, heading) => {
    const { report, evidence, sources, notices } = await ask(question, [first]);
    expect(report.sections.map((section) => section.heading)).toEqual([heading]);
    expect(report.references.length).toBeGreaterThan(0);
    expect(evidence.map(({ id }) => id)).toEqual(report.references);
    expect([sources, notices.map(({ code }) => code)]).toEqual([[], ['sample_library']]);
  });

  test('a citation number means the newest answer that has it', async () => {
    const brief = await ask('tell me more about [3]', [first]);
    expect(brief.report.references).toEqual([first.report.references[2]]);
    expect(readTurn('and reference 2?', [first, brief]).aspect.ids).toEqual([first.report.references[1]]);
    expect(readTurn('[99]', [first]).reply).toContain('no such citation');
  });

  test('thanks are not a question', () => expect(readTurn('thanks!', [first])).toHaveProperty('reply'));
});

describe('a correction', () => {
  test('of nothing gives the same verdict and citations', async () => {
    const { report } = await reviseRun(first, []);
    expect([report.verdict, report.references]).toEqual([first.report.verdict, first.report.references]);
  });

  test('moves the verdict, and is recorded in the method', async () => {
    const helpful = first.evidence.filter(({ appraisal }) => appraisal?.stance === 'benefit');
    const [excluded, ...rest] = helpful.map(({ id }) => id);
    const corrections = [
      { evidenceId: excluded, excluded: true },
      ...rest.map((evidenceId) => ({ evidenceId, stance: 'no_effect' })),
    ];
    const { report } = await reviseRun(first, corrections);
    expect(report.verdict.label).toBe('not_supported');
    expect(report.references).not.toContain(excluded);
    expect(report.sections.at(-1).statements.filter(({ text }) => text.startsWith('The reader'))).toHaveLength(
      helpful.length,
    );
  });

  test('of a record that the run lacks is refused', async () => {
    await expect(reviseRun(first, [{ evidenceId: 'pmid:0', excluded: true }])).rejects.toThrow('no record');
  });
});
