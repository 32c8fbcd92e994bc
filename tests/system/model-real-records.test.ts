import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readingOf } from '$lib/server/research/appraise/reading';
import { checkFinding } from '$lib/server/research/verify/check-finding';
import { parseSettings } from '$lib/server/settings';
import { createLiveSources } from '$lib/server/sources/live-sources';
import { readVerdictCases } from '../../eval/verdicts';
import { safeEnv } from '../support/app';
import { honest } from '../support/model-answers';
import { hostedBy, researchWith } from '../support/model-runs';
import { startModelServer } from '../support/model-server';
import { hasRealData, skipWithoutData, startLiteratureServer } from '../support/real-data';

/** Each turns a true sentence into a false one, where it applies. */
const FALSIFIERS = [
  (text) => text.replace(/\b(?:did|does|do|was|were|is) not\b/, (words) => words.slice(0, -4)),
  (text) => text.replace(/\bno (?=significant|evidence|differ|benefit|effect)/i, 'a '),
  (text) => text.replace(/(?<!not |no )\b(?:significantly )?(reduce|improve)[ds]\b/, 'did not $1'),
  (text) => text.replace(/\b(?:reduce|decrease)(?=[ds]\b)/, 'increase'),
  (text) => text.replace(/\bimprove(?=[ds]\b)/, 'worsene').replace('worsenes', 'worsens'),
  (text) => text.replace(/\d+\.\d+/, '83.47'),
];

describe.skipIf(skipWithoutData('models on real records'))('models on real records', () => {
  let literature, live, server;
  const tally = { true: 0, kept: 0, false: 0, caught: 0 };
  beforeAll(async () => {
    literature = await startLiteratureServer({ rateLimit: false });
    const settings = parseSettings(safeEnv({ ...literature.env, NCBI_API_KEY: 'made-up' }));
    live = createLiveSources(settings, { europePmcPerSecond: 100, clinicalTrialsPerMinute: 6000 });
    server = await startModelServer();
  });
  afterAll(async () => {
    await live.close();
    server.close();
    literature.close();
  });

  test.each(hasRealData ? readVerdictCases() : [])('$question', async ({ question, acceptable }) => {
    const ask = (env) => researchWith(env, { question }, { sources: live.sources });
    const builtin = await ask({});
    for (const answer of [{}, { stance: builtin.report.verdict.label === 'not_supported' ? 'benefit' : 'no_effect' }]) {
      server.behave((request) =>
        request.task === 'appraise'
          ? { json: { items: honest(request).json.items.map((item) => ({ ...item, ...answer })) } }
          : 'honest',
      );
      const { report } = await ask(hostedBy(server, 'huggingface'));
      expect([builtin.report.verdict.label, ...acceptable]).toContain(report.verdict.label);
    }

    for (const record of builtin.evidence.filter(({ appraisal, trial }) => appraisal?.weight && !trial)) {
      const { quote, design } = record.appraisal;
      const passes = (text) =>
        Boolean(checkFinding({ id: record.id, quote, text }, quote, readingOf(record, builtin.topic, design)));
      tally.true += 1;
      tally.kept += Number(passes(quote));
      for (const lie of FALSIFIERS.map((falsify) => falsify(quote)).filter((text) => text !== quote)) {
        tally.false += 1;
        tally.caught += Number(!passes(lie));
      }
    }
  });

  test('the verifier keeps nearly all true findings, and drops nearly all falsified ones', () => {
    expect(tally.kept / tally.true).toBeGreaterThan(0.95);
    expect(tally.caught / tally.false).toBeGreaterThan(0.95);
  });
});
