import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { evidenceSchema } from '$lib/domain/evidence';
import { SOURCE_LABELS } from '$lib/domain/labels';
import { connectSources } from '../support/live-sources';
import { recordsAbout, skipWithoutData, startLiteratureServer } from '../support/real-data';

const SERVICES = { pubmed: 'pubmed', clinicaltrials: 'clinicaltrials', europepmc: 'europepmc', web: 'duckduckgo' };
const FAULTS = {
  down: 'unavailable',
  blocked: 'refused',
  limited: 'limited',
  html: 'bad_reply',
  hollow: 'bad_reply',
  hang: 'timeout',
};
const topic = { drug: ['hydroxychloroquine'], condition: ['COVID-19', 'SARS-CoV-2'] };

describe.skipIf(skipWithoutData('the sources against the literature server'))('against the literature server', () => {
  let server;
  const setFault = (fault) => Object.values(SERVICES).forEach((service) => (server.faults[service] = fault));
  beforeAll(async () => (server = await startLiteratureServer(recordsAbout(/hydroxychloroquine|ketamine/i))));
  afterEach(() => setFault(null));
  afterAll(() => server.close());

  it('finds valid records of every kind, and earns no refusal', async () => {
    const search = connectSources(server.origin);
    const kinds = {
      pubmed: ['any', 'trials', 'reviews'],
      europepmc: ['any', 'trials', 'reviews', 'preprints'],
      clinicaltrials: ['any', 'results'],
    };
    for (const [name, held] of Object.entries(kinds)) {
      const { records, sent, error } = await search(
        name,
        ...held.map((kind) => ({ ...topic, kind, years: { from: 2019 } })),
      );
      expect(error).toBeUndefined();
      expect(sent.filter(({ hits }) => hits > 0)).toHaveLength(held.length);
      expect(records.length).toBeGreaterThan(0);
      expect(records.filter(({ date }) => date < '2019')).toEqual([]);
      for (const record of records) evidenceSchema.parse(record);
      expect(Object.keys(server.stats[name])).toEqual(['200']);
    }
  });

  it.each([{ text: 'qwxzorb depression' }, { drug: ['qwxzorb'], condition: ['depression'] }])(
    'finds nothing for the unknown drug in %j',
    async (query) => {
      const search = connectSources(server.origin);
      for (const name of Object.keys(SERVICES)) {
        expect(await search(name, query)).toMatchObject({ records: [], error: undefined });
      }
    },
  );

  it.each(Object.entries(FAULTS))('reports the fault "%s" on each source as %s', async (fault, kind) => {
    setFault(fault);
    const search = connectSources(server.origin, {
      NCBI_API_KEY: 'SECRET',
      SEARCH_TIMEOUT: fault === 'hang' ? '1' : '30',
    });
    const check = async (name) => {
      const { records, error } = await search(name, topic);
      expect({ name, records, kind: error?.kind }).toEqual({ name, records: [], kind });
      expect(error.message).toContain(SOURCE_LABELS[name]);
      expect(error.message).not.toContain('SECRET');
    };
    await Promise.all(Object.keys(SERVICES).map(check));
  });
});
