import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { SOURCE_LABELS } from '$lib/domain/labels';
import { runSchema } from '$lib/domain/run';
import { readVerdictCases } from '../../eval/verdicts';
import { startApp } from '../support/app';
import { research } from '../support/app-client';
import { hasRealData, skipWithoutData, startLiteratureServer } from '../support/real-data';

const ROOMY = { NCBI_API_KEY: 'made-up', EUROPEPMC_PER_SECOND: '100', CLINICALTRIALS_PER_MINUTE: '6000' };

describe.skipIf(skipWithoutData('research on real records'))('research on real records', () => {
  let literature, app;
  beforeAll(async () => {
    literature = await startLiteratureServer({ rateLimit: false });
    app = await startApp({ ...literature.env, ...ROOMY });
  });
  afterEach(() => Object.keys(literature.faults).forEach((service) => delete literature.faults[service]));
  afterAll(async () => {
    await app.stop();
    literature.close();
  });

  test.each(hasRealData ? readVerdictCases() : [])('$question', async ({ question, acceptable }) => {
    const { report, evidence } = runSchema.parse(await research(app.origin, { question }));
    expect(acceptable).toContain(report.verdict.label);
    for (const { evidenceId, quote } of report.sections.flatMap((s) => s.statements).flatMap((s) => s.citations)) {
      const { title, text } = evidence.find(({ id }) => id === evidenceId);
      expect(`${title}\n${text}`).toContain(quote);
    }
  });

  const services = { pubmed: 'pubmed', clinicaltrials: 'clinicaltrials', europepmc: 'europepmc', duckduckgo: 'web' };
  test.each(['down', 'blocked', 'limited', 'html', 'hollow', 'hang'])('a source that is %s is named', async (fault) => {
    const fresh = await startApp({ ...literature.env, ...ROOMY, SEARCH_TIMEOUT: '4' });
    onTestFinished(() => fresh.stop());
    // A question each, so that no reply comes from the cache.
    const drugs = ['fluvoxamine', 'propranolol', 'pioglitazone', 'aspirin'];
    for (const [service, name] of Object.entries(services)) {
      literature.faults[service] = fault;
      const run = await research(fresh.origin, { question: `Can ${drugs.pop()} treat depression?` });
      delete literature.faults[service];
      expect(run.status).toBe('complete');
      expect(run.sources.find((source) => source.name === name).status).toBe('failed');
      expect(run.report.markdown).toContain(`${SOURCE_LABELS[name]} could not be searched`);
      expect(JSON.stringify(run)).not.toContain('made-up');
    }
  });
});
