import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { honest, INVENTIONS } from '../support/model-answers';
import { hostedBy, researchWith } from '../support/model-runs';
import { startModelServer } from '../support/model-server';

const question = 'Does hydroxychloroquine work for COVID-19?';
let server, builtin;
beforeAll(async () => {
  server = await startModelServer();
  builtin = await researchWith({}, { question });
});
beforeEach(() => {
  server.behave('honest');
  server.requests.length = 0;
});
afterAll(() => server.close());

const ask = (provider, request = {}, env = {}, options = {}) =>
  researchWith({ ...hostedBy(server, provider), ...env }, { question, ...request }, options);
const only = (task, act) =>
  server.behave((request) => (request.task !== task ? 'honest' : typeof act === 'function' ? act(request) : act));
const sent = (task) => server.requests.filter((request) => request.task === task);
const codes = (run) => run.notices.map(({ code }) => code).filter((code) => code !== 'sample_library');
const findings = (run) => run.report.sections.find(({ heading }) => heading === 'Evidence against').statements;
const worded = (run) => findings(run).filter(({ text }) => text.includes('The authors report'));

describe('an honest model', () => {
  test.each(['wrapped', 'schemaless'])('is understood where it is %s', async (behaviour) => {
    server.behave(behaviour);
    const run = await ask('openai-compatible');
    expect(codes(run)).not.toContain('model_garbled');
    expect(worded(run).length).toBeGreaterThan(2);
  });

  test('streams statement by statement, with marks by code, and reads no record twice', async () => {
    const run = await ask('openai');
    const texts = run.events.filter(({ type }) => type === 'text').map(({ markdown }) => markdown);
    expect(texts.join('')).toBe(run.report.markdown);
    expect(texts.filter((text) => text.includes('The authors report')).length).toBeGreaterThan(2);
    for (const { text } of worded(run)) expect(text).toContain('(model-written paraphrase)');
    const ids = sent('appraise').flatMap(({ data }) => data.records.map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);
    expect(run.usage.calls).toBe(server.requests.length);
  });

  test('is asked once more, with what was wrong', async () => {
    only('judge', ({ system }) => (system.includes('was refused') ? 'honest' : { json: { reasoning: 1 } }));
    expect(codes(await ask('huggingface'))).not.toContain('model_garbled');
    expect(sent('judge')[1].system).toMatch(/was refused.*reasoning/s);
  });

  test('reads a result that the rules cannot, once it has matched them on others', async () => {
    const unusual = 'The diary tallies came out in favour of those given the active tablet over placebo.';
    const papers = [
      unusual,
      ...['reduced', 'reduced', 'did not reduce'].map(
        (verb) => `Zorbatinib ${verb} migraine days compared with placebo.`,
      ),
    ].map((conclusion, n) => ({
      ...{ id: `pmid:${n}`, source: 'pubmed', ids: { pmid: `${n}` }, authors: [], flags: [], relevance: 0 },
      title: `Zorbatinib for migraine: randomised, placebo-controlled trial ${n}`,
      text: `METHODS: We randomly assigned ${n + 1}00 adults with migraine.\nCONCLUSIONS: ${conclusion}`,
    }));
    const sources = [{ name: 'pubmed', search: async (_, { onRecords }) => onRecords(papers) }];
    const stanceAfter = async (others) => {
      only('appraise', (request) => {
        const read = (item) => ({
          ...item,
          ...(item.id === 'pmid:0' ? { quote: unusual, stance: 'benefit' } : others),
        });
        return { json: { items: honest(request).json.items.map(read) } };
      });
      const run = await ask('huggingface', { question: 'Can zorbatinib treat migraine?' }, {}, { sources });
      return run.evidence.find(({ id }) => id === 'pmid:0').appraisal.stance;
    };
    expect(await stanceAfter({})).toBe('benefit');
    expect(await stanceAfter({ stance: 'benefit' })).toBe('unclear');
  });

  test('gets prompts that fit its context, with the conclusions whole', async () => {
    const paper = (n) => ({
      ...{ id: `pmid:${n}`, source: 'pubmed', ids: { pmid: `${n}` }, authors: [], flags: [], relevance: 0 },
      title: `Zorbatinib for migraine: randomised trial ${n}`,
      text: `BACKGROUND: ${'Migraine is common. '.repeat(300)}\nCONCLUSIONS: Zorbatinib reduced migraine days in clinic ${n}.`,
    });
    const source = {
      name: 'pubmed',
      search: async (_, { onRecords }) => onRecords(Array.from({ length: 60 }, (_, n) => paper(n + 1))),
    };
    await ask('openai-compatible', { question: 'Can zorbatinib treat migraine?' }, {}, { sources: [source] });
    for (const { body } of server.requests) {
      expect(body.messages.map(({ content }) => content).join('').length / 3 + body.max_tokens).toBeLessThan(4096);
    }
    const records = sent('appraise').flatMap(({ data }) => data.records);
    expect(records).toHaveLength(24);
    for (const { text } of records) expect(text).toMatch(/reduced migraine days in clinic \d+\.$/);
  });
});

describe('the plan', () => {
  const plan = (json) =>
    only('plan', { json: { drug: null, condition: null, conditionName: null, group: null, fromYear: null, ...json } });

  test.each([{}, { drug: 'ivermectin', condition: 'malaria', conditionName: 'malaria' }])(
    'keeps the question against %o',
    async (json) => {
      plan(json);
      expect((await ask('huggingface')).topic).toEqual(builtin.topic);
    },
  );

  test("sees the conversation and the date, and can read what the rules can't", async () => {
    plan({ drug: 'hydroxychloroquine', condition: 'COVID-19' });
    const run = await ask('huggingface', { question: '¿Y eso funciona?', history: [builtin] });
    expect(sent('plan')[0].data).toMatchObject({
      today: expect.stringMatching(/^\d{4}-/),
      earlier: [{ message: question }],
    });
    expect(run.topic.drug.name).toBe('hydroxychloroquine');
  });
});

describe('a bad model', () => {
  test.each(
    ['openai', 'anthropic', 'openai-compatible'].flatMap((provider) => [
      [provider, 'inventing', 'model_unverified'],
      [provider, 'garbage', 'model_garbled'],
      [provider, 'hang', 'model_timeout'],
      [provider, 'dying', 'model_cut_off'],
    ]),
  )('on %s, %s, leaves a whole report with a notice', async (provider, behaviour, code) => {
    server.behave(behaviour);
    const run = await ask(provider, {}, behaviour === 'hang' ? { LLM_TIMEOUT: '0.3' } : {});
    expect(run.report.verdict).toEqual(builtin.report.verdict);
    expect(findings(run).map(({ citations }) => citations)).toEqual(
      findings(builtin).map(({ citations }) => citations),
    );
    expect(codes(run)).toContain(code);
    expect(run.report.markdown).toContain(run.notices.find((notice) => notice.code === code).message);
    expect(JSON.stringify(run.events)).not.toMatch(INVENTIONS);
    if (behaviour === 'inventing') expect(run.report.markdown).toMatch(/\d statements failed the check/);
    await vi.waitFor(() => expect(server.waiting()).toBe(0));
  });

  test('loses only the statement that it made up', async () => {
    only('write', (request) => {
      const { json } = honest(request);
      json.items[1].text += ' The gain was 73.19%.';
      return { json };
    });
    const run = await ask('huggingface');
    expect(worded(run)).toHaveLength(findings(run).length - 1);
    expect(run.report.markdown).toContain('1 statement failed the check');
  });

  test.each([{ stance: 'benefit' }, { stance: 'unclear' }, { role: 'off_topic' }, { design: 'in_vitro' }])(
    'that says %o of every record moves no verdict',
    async (answer) => {
      only('appraise', (request) => ({
        json: { items: honest(request).json.items.map((item) => ({ ...item, ...answer })) },
      }));
      expect((await ask('huggingface')).report.verdict).toEqual(builtin.report.verdict);
    },
  );

  test.each([
    ['bad_key', 1],
    ['no_credit', 1],
    ['unknown_model', 1],
    ['rate_limited', 6],
    ['down', 6],
  ])('is given up on after %s', async (behaviour, mostCalls) => {
    server.behave(behaviour);
    const run = await ask('openai');
    expect(run.notices.map(({ message }) => message).join()).toContain('for the rest of this run');
    expect(server.requests.length).toBeLessThanOrEqual(mostCalls);
    expect(run.report.verdict).toEqual(builtin.report.verdict);
  });
});

describe('the manager', () => {
  test.each([
    [
      'repeats a search',
      { calls: [['search', { candidate: null, terms: ['children'], against: false, reason: 'Again.' }]] },
      'manager_stalled',
    ],
    ['only judges', { calls: [['judge', { reason: 'Again.' }]] }, 'manager_stalled'],
    ['writes its calls as prose', { text: 'search({"terms": []}) Result: a miracle' }, 'model_garbled'],
  ])('that %s is cut short', async (_, reply, code) => {
    only('manage', reply);
    const run = await ask('anthropic');
    expect(codes(run)).toContain(code);
    expect(sent('manage').length).toBeLessThanOrEqual(3);
    expect(new Set(run.steps.map(({ phase }) => phase)).size).toBe(5);
    expect(JSON.stringify(run.events)).not.toMatch(INVENTIONS);
  });

  test('that skips to the report still has the evidence against sought', async () => {
    only('manage', { calls: [['report', { reason: 'Done.' }]] });
    const run = await ask('openai', { question: 'Can ketamine treat depression?' });
    expect(run.steps.map(({ message }) => message).join()).toContain('evidence against ketamine');
  });

  test('follows candidates side by side, within the limit on rounds', async () => {
    const run = await ask(
      'openai',
      { question: 'What existing drugs might help long COVID fatigue?' },
      { MAX_ITERATIONS: '2' },
    );
    expect(run.steps.find(({ round }) => round === 2).message.match(/evidence against/g)).toHaveLength(2);
    expect(Math.max(...run.steps.map(({ round }) => round))).toBe(2);
    expect(run.assessments.at(-1).recommendation).toBe('synthesize');
  });
});

describe('a run', () => {
  test('keeps to its budget, and saves a call for the report', async () => {
    const run = await ask('openai', {}, { LLM_MAX_CALLS: '7' });
    expect(server.requests.length).toBeLessThanOrEqual(7);
    expect(codes(run)).toContain('model_budget');
    expect(sent('write')).toHaveLength(1);
  });

  test('that is offline calls a local model, and no other', async () => {
    expect(codes(await ask('openai', { offline: true }))).toEqual(['model_offline']);
    expect(server.requests).toEqual([]);
    expect((await ask('openai-compatible', { offline: true })).usage.calls).toBeGreaterThan(0);
  });

  test.each(['plan', 'write'])('that is stopped during %s ends its call', async (task) => {
    only(task, 'hang');
    const stop = new AbortController();
    const ended = ask('anthropic', {}, {}, { signal: stop.signal }).catch((reason) => reason);
    await vi.waitFor(() => expect(server.waiting()).toBe(1), 30_000);
    stop.abort('stopped');
    expect(await ended).toBe('stopped');
    await vi.waitFor(() => expect(server.waiting()).toBe(0));
  });
});
