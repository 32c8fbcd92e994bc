import { describe, expect, it } from 'vitest';
import { connectSources } from '../support/live-sources';
import { serve } from '../support/mock-service';

const json = (value) => ({ body: JSON.stringify(value) });
const hits = (idlist, more = {}) => json({ esearchresult: { count: `${idlist.length}`, idlist, ...more } });
const article = (id) => `<PubmedArticle><PMID>${id}</PMID><ArticleTitle>Paper ${id}</ArticleTitle></PubmedArticle>`;
const articles = (ids) => ({ body: `<PubmedArticleSet>${ids.map(article).join('')}</PubmedArticleSet>` });

/** A PubMed in which each number in a search finds the paper of that PMID, and 404 has no record. */
function pubmed({ path, params }) {
  if (path.endsWith('/esearch.fcgi')) return hits(params.get('term').match(/\d+/g));
  const ids = params.get('id').split(',');
  return articles(ids.filter((id) => id !== '404'));
}
const ids = ({ records }) => records.map(({ id }) => id).sort();

describe('PubMed', () => {
  it('fetches a round in one batch, no paper twice, and nothing for a repeated round', async () => {
    const server = await serve(pubmed);
    const search = connectSources(server.origin, { NCBI_API_KEY: 'key', NCBI_EMAIL: 'a@b.example' });
    const round = [{ text: '1 2' }, { text: '2 3 404' }];
    expect(ids(await search('pubmed', ...round))).toEqual(['pmid:1', 'pmid:2', 'pmid:3']);
    expect(ids(await search('pubmed', ...round))).toEqual(['pmid:1', 'pmid:2', 'pmid:3']);
    expect(ids(await search('pubmed', { text: '3 4' }))).toEqual(['pmid:3', 'pmid:4']);
    const fetched = server.requests.map(({ params }) => params.get('id')?.split(',').sort().join());
    expect(fetched).toEqual([undefined, undefined, '1,2,3,404', undefined, '4']);
    expect(Object.fromEntries(server.requests[0].params)).toMatchObject({
      api_key: 'key',
      email: 'a@b.example',
      tool: 'deepcritical',
      sort: 'relevance',
    });
  });

  it('shares three requests a second among three runs, and retries a 429 within them', async () => {
    const server = await serve((request, n) => (n === 2 ? { status: 429 } : pubmed(request)));
    const search = connectSources(server.origin);
    const runs = await Promise.all(['1', '2', '3'].map((text) => search('pubmed', { text })));
    expect(runs.map(ids)).toEqual([['pmid:1'], ['pmid:2'], ['pmid:3']]);
    const times = server.requests.map(({ at }) => at);
    expect(times).toHaveLength(7);
    for (let n = 3; n < times.length; n += 1) expect(times[n] - times[n - 3]).toBeGreaterThanOrEqual(1000);
  });

  it('hands over what one query found before failing for another', async () => {
    const server = await serve((request) => (request.params.get('term') === '2' ? { status: 400 } : pubmed(request)));
    const round = await connectSources(server.origin)('pubmed', { text: '1' }, { text: '2' });
    expect(ids(round)).toEqual(['pmid:1']);
    expect(round.error.message).toBe('PubMed did not accept the search (HTTP 400).');
    expect(Object.fromEntries(round.sent.map(({ query, hits }) => [query, hits]))).toEqual({ 1: 1, 2: undefined });
  });

  it("does not return a disease's papers for a drug that PubMed dropped", async () => {
    const server = await serve(() => hits(['1'], { errorlist: { phrasesnotfound: ['qwxz'] } }));
    const round = await connectSources(server.origin)('pubmed', { text: 'qwxz pox' });
    expect(round).toEqual({ records: [], sent: [{ source: 'pubmed', query: 'qwxz pox', hits: 0 }] });
  });

  it.each([
    ['cut short', articles(['1', '2', '3']).body.slice(0, -40)],
    ['without any of its records', articles([]).body],
    ['an error', '<eFetchResult><ERROR>No</ERROR></eFetchResult>'],
  ])('fails on a fetch that is %s', async (_, body) => {
    const server = await serve((request) => (request.params.has('id') ? { body } : pubmed(request)));
    expect((await connectSources(server.origin)('pubmed', { text: '1 2 3' })).error.kind).toBe('bad_reply');
  });
});

it.each(['pubmed', 'clinicaltrials', 'europepmc', 'web'])('%s fails on a maintenance page', async (name) => {
  const server = await serve(() => ({ body: '<html><h1>Back soon</h1></html>' }));
  expect((await connectSources(server.origin)(name, { text: 'pox' })).error.kind).toBe('bad_reply');
});

it('asks the web once a round, fails on a 202, and then backs off', async () => {
  const server = await serve(() => ({ status: 202, body: '<div class="no-results"></div>' }));
  const search = connectSources(server.origin);
  expect((await search('web', { text: 'pox' }, { text: 'itch' })).error.kind).toBe('refused');
  expect((await search('web', { text: 'rash' })).error.kind).toBe('refused');
  expect(server.requests.map(({ params }) => params.get('q'))).toEqual(['pox']);
});

it('sends the registry only parameters that it knows, and asks for results only when they are wanted', async () => {
  const known = /^(?:query\.(?:intr|cond|term)|aggFilters|fields|sort|countTotal|pageSize)$/;
  const server = await serve(({ params }) =>
    [...params.keys()].every((name) => known.test(name)) ? json({ totalCount: 0, studies: [] }) : { status: 400 },
  );
  const search = connectSources(server.origin);
  const query = { drug: ['zorbamine'], condition: ['pox'], terms: [['itch']], years: { from: 2020 } };
  for (const kind of ['any', 'results'])
    expect((await search('clinicaltrials', { ...query, kind })).error).toBeUndefined();
  expect(server.requests.map(({ params }) => params.get('fields').includes('Outcome'))).toEqual([false, true]);
});

it('gives one paper the same id from PubMed, Europe PMC and the web', async () => {
  const result = [{ id: '1', source: 'MED', pmid: '1', title: 'Paper 1' }];
  const link = '<div class="result"><a class="result__a" href="https://pubmed.ncbi.nlm.nih.gov/1/">Paper 1</a></div>';
  const replies = {
    '/europepmc/search': json({ hitCount: 1, resultList: { result } }),
    '/duckduckgo/html/': { body: link },
  };
  const search = connectSources((await serve((request) => replies[request.path] ?? pubmed(request))).origin);
  const rounds = await Promise.all(['pubmed', 'europepmc', 'web'].map((name) => search(name, { text: '1' })));
  expect(rounds.flatMap(ids)).toEqual(['pmid:1', 'pmid:1', 'pmid:1']);
});
