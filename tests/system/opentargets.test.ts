import { createServer } from 'node:http';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { readQuestion } from '$lib/server/research/plan/read-question';
import { enrichTopic } from '$lib/server/research/vocabulary/enrich';
import { createHttpClient } from '$lib/server/sources/http/client';
import { createOpenTargets } from '$lib/server/sources/opentargets/client';
import { DRUG_INDICATIONS, DRUG_MECHANISMS, searchQuery } from '$lib/server/sources/opentargets/queries';
import { readSample, skipWithoutData } from '../support/real-data';

const labels = (...names) => names.map((label) => ({ label }));
const row = (maxClinicalStage, kind, name) => ({ maxClinicalStage, [kind]: name && { name } });
const bare = { synonyms: [], tradeNames: [], parentMolecule: null, mechanismsOfAction: null, indications: null };
const DRUGS = {
  D1: {
    ...bare,
    name: 'ZORBLAXIN',
    synonyms: labels('Zorblaxin', 'ZX-1234', 'Z', 'Aspirin', '2-(made-up)amine'),
    mechanismsOfAction: {
      rows: [{ mechanismOfAction: 'Blorp kinase inhibitor', targets: [{ approvedSymbol: 'BLK9' }] }],
    },
    indications: {
      rows: [
        row('APPROVAL', 'disease', 'flurbitis'),
        row('PHASE_4', 'disease', 'gout'),
        row('APPROVAL', 'disease', null),
      ],
    },
  },
  D2: {
    ...bare,
    name: 'ZORBLAXIN SODIUM',
    tradeNames: labels('Zorbavance', 'Calm', 'Duoblend'),
    parentMolecule: { id: 'D1' },
  },
  D3: { ...bare, name: 'METFORMIN', tradeNames: labels('Madeuphage', 'Duoblend') },
};
const DISEASES = {
  C1: {
    name: 'flurbitis',
    synonyms: [
      { relation: 'hasExactSynonym', terms: ['inflamed flurb', 'FLB', 'flurb, inflamed', 'heart failure'] },
      { relation: 'hasBroadSynonym', terms: ['flurb disorder'] },
    ],
    drugAndClinicalCandidates: {
      rows: [
        row('PHASE_1', 'drug', 'METFORMIN'),
        row('PHASE_2', 'drug', 'METFORMIN HYDROCHLORIDE'),
        row('PHASE_3', 'drug', null),
        row('APPROVAL', 'drug', 'ZORBLAXIN'),
      ],
    },
    associatedTargets: { rows: [{ target: { approvedSymbol: 'BLK9' } }] },
  },
};

/** Like the real search, it offers hits for anything. */
function answer({ query, variables }) {
  if (query.includes('chemblId')) return { drug: DRUGS[variables.id] ?? null };
  if (query.includes('efoId')) return { disease: DISEASES[variables.id] ?? null };
  const entity = query.includes('"drug"') ? 'drug' : 'disease';
  const hits = Object.entries(entity === 'drug' ? DRUGS : DISEASES).map(([id, { name }]) => ({ id, name, entity }));
  return { search: { hits } };
}

describe('enriching a topic from Open Targets', () => {
  let fault;
  let asked;
  const server = createServer(async (request, response) => {
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString());
    asked.push(body);
    const [status, text] = fault?.(body) ?? [200, JSON.stringify({ data: answer(body) })];
    response.writeHead(request.url === '/graphql' ? status : 404).end(text);
  });

  async function enrich(question, signal = new AbortController().signal) {
    const http = createHttpClient({ timeoutMs: 5000 });
    const openTargets = createOpenTargets(http, `http://127.0.0.1:${server.address().port}`);
    return enrichTopic(readQuestion(question).topic, openTargets, signal).finally(() => http.close());
  }

  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  beforeEach(() => {
    fault = undefined;
    asked = [];
  });

  it("resolves a salt's brand to the parent molecule, with safe synonyms only", async () => {
    const { topic, facts } = await enrich('Can Zorbavance treat gout?');
    expect(topic.drug).toMatchObject({ name: 'zorblaxin', typed: 'Zorbavance', known: true });
    expect(topic.drug.synonyms).toEqual(['Zorbavance', 'ZX-1234']);
    expect(facts).toEqual({
      drug: { approvedFor: ['flurbitis'], action: 'Blorp kinase inhibitor', targets: ['BLK9'] },
    });
  });

  it("resolves a brand to the vocabulary's own entry", async () => {
    const { topic, facts } = await enrich('Can Madeuphage treat gout?');
    expect(topic.drug).toMatchObject({ name: 'metformin', typed: 'Madeuphage' });
    expect(facts.drug).toEqual({ approvedFor: [], targets: [] });
  });

  it("lists a disease's drugs once each, the furthest developed first", async () => {
    const { topic, facts } = await enrich('What drugs might treat flurbitis?');
    expect(topic.condition).toMatchObject({ name: 'flurbitis', known: true, synonyms: ['inflamed flurb'] });
    expect(facts.condition).toEqual({
      drugs: [
        { name: 'zorblaxin', stage: 'APPROVAL', approved: true },
        { name: 'metformin', stage: 'PHASE_2', approved: false },
      ],
      targets: ['BLK9'],
    });
  });

  it.each(['Can zorblaxol treat flurb disorder?', 'Can Duoblend treat gout?'])('leaves alone: %s', async (question) => {
    expect(await enrich(question)).toEqual({ topic: readQuestion(question).topic, facts: {} });
  });

  it('does not look up a class, and sends names as variables', async () => {
    await enrich('Can statins treat flurbitis?');
    expect(asked.filter(({ variables }) => variables.q).map(({ variables }) => variables.q)).toEqual(['flurbitis']);
    expect(asked.some(({ query }) => query.includes('flurbitis'))).toBe(false);
  });

  it('does without disease synonyms where the schema has none', async () => {
    fault = ({ query }) => (query.includes('relation') ? [400, '{"errors":[{"message":"no such field"}]}'] : undefined);
    const { facts } = await enrich('What drugs might treat flurbitis?');
    expect(facts.condition.targets).toEqual(['BLK9']);
  });

  it.each([
    [200, '<html>Back soon</html>', 'source_bad_reply'],
    [200, '{}', 'source_bad_reply'],
    [200, '{"data":null,"errors":[{"message":"broken"}]}', 'source_bad_query'],
    [403, '', 'source_refused'],
  ])('rejects on %i %s', async (status, text, code) => {
    fault = () => [status, text];
    await expect(enrich('metformin')).rejects.toMatchObject({ code, message: expect.stringContaining('Open Targets') });
  });

  it('asks nothing once stopped', async () => {
    await expect(enrich('metformin', AbortSignal.abort(new Error('stopped')))).rejects.toThrow('stopped');
    expect(asked).toEqual([]);
  });
});

describe.skipIf(skipWithoutData('real Open Targets replies'))('real Open Targets replies', () => {
  const read = (query, name) => query.data.parse(JSON.parse(readSample(`opentargets/${name}.json`)).data);

  it("reads a drug's indications and targets", () => {
    const stages = read(DRUG_INDICATIONS, 'drug_pembrolizumab').map(({ stage }) => stage);
    expect(stages).toEqual(expect.arrayContaining(['APPROVAL', 'PHASE_2']));
    expect(read(DRUG_MECHANISMS, 'drug_pembrolizumab')[0].targets).toEqual(['PDCD1']);
  });

  it('keeps only hits of the kind asked for', () => {
    const hits = read(searchQuery('disease'), 'search_egfr');
    expect(hits.length).toBeGreaterThan(0);
    expect(hits.every(({ entity }) => entity === 'disease')).toBe(true);
  });
});
