import { rmSync } from 'node:fs';
import Parser from 'rss-parser';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { openLibrary } from '$lib/server/library/library';
import { runCli, startApp, tempFolder } from '../support/app';
import { preprint } from '../support/library-records';

const AWKWARD = 'Zorvatinib & <b>"quills"</b> ]]> \u0007in mice';
const TRIAL = 'In a randomised trial of 240 patients with asthma, zorvatinib significantly reduced exacerbations.';
const env = { DATA_DIR: tempFolder() };
let app;

async function put(records) {
  const library = await openLibrary(env.DATA_DIR);
  await library.put(records);
  await library.close();
}

beforeAll(async () => {
  await put([
    preprint(1, { title: AWKWARD, abstract: 'P<0.05 <script>x</script>', version: 1, date: '2021-01-05' }),
    preprint(2, { title: 'Zorvatinib for asthma', abstract: TRIAL, authors: ['Wong, Julia S'], date: '2021-02-01' }),
    preprint(3, { title: 'Soil', date: undefined, ids: {}, kind: 'imported' }),
  ]);
  app = await startApp(env);
}, 60_000);
afterAll(async () => {
  await app.stop();
  rmSync(env.DATA_DIR, { recursive: true });
});

const get = (path, q) => fetch(`${app.origin}${path}?${new URLSearchParams({ q })}`);
const feed = async (query) => new Parser().parseString(await (await get('/library/feed', query)).text());

describe('the feed', { timeout: 60_000 }, () => {
  it('is read by an independent parser, with its text kept as text', async () => {
    const { items, link } = await feed('zorvatinib OR "<soil> & \u0001"');
    expect(items.map(({ title }) => title)).toEqual(['Zorvatinib for asthma', AWKWARD.replace('\u0007', ''), 'Soil']);
    expect(items[0]).toMatchObject({ creator: 'Julia S Wong', link: 'https://doi.org/10.1101/90002' });
    expect(items[1].content).toContain('P&lt;0.05 &lt;script&gt;');
    expect(link.startsWith(`${app.origin}/library?q=`)).toBe(true);
    expect((await feed('nothing matches')).items).toEqual([]);
  });

  it('gains no item from a second version or a restart', async () => {
    const stamps = ({ items }) => items.map(({ guid, isoDate }) => [guid, isoDate]);
    const before = await feed('');
    await put([preprint(1, { title: 'Zorvatinib, revised', version: 2, date: '2021-09-09' })]);
    await app.stop();
    app = await startApp(env);
    const after = await feed('');
    expect(after.items[1].title).toBe('Zorvatinib, revised');
    expect(stamps(after)).toEqual(stamps(before));
    expect(new Set(after.items.map(({ guid }) => guid)).size).toBe(3);
  });

  it('refuses a malformed query, and says where', async () => {
    const response = await get('/library/feed', 'mice (');
    expect(response.status).toBe(400);
    expect((await response.json()).error.message).toMatch(/^At character 6/);
  });
});

describe('the command line', { timeout: 60_000 }, () => {
  const search = async (...args) => JSON.parse((await runCli(['search', '--json', ...args], { env })).stdout);

  it('searches in the query language, also after a reindex', async () => {
    expect((await runCli(['reindex'], { env })).stdout).toContain('3 records');
    expect(await search('Wong JS AND zorva* 2021[dp]', '--source', 'library')).toMatchObject({
      evidence: [{ source: 'library', authors: ['Wong JS'], flags: ['preprint'] }],
      sources: [{ name: 'library', status: 'found', count: 1 }],
    });
  });

  it('includes the library in a plain search', async () => {
    expect((await search('asthma')).sources).toContainEqual({ name: 'library', status: 'found', count: 1 });
  });

  it('points at a fault, and explains an empty library', async () => {
    const malformed = await runCli(['search', '--source', 'library', 'mice AND'], { env });
    expect(malformed).toMatchObject({ code: 1, stderr: expect.stringContaining('  mice AND\n       ^') });
    const empty = await runCli(['search', '--source', 'library', 'mice']);
    expect(empty).toMatchObject({ code: 0, stderr: expect.stringContaining('deepcritical harvest') });
  });

  it('answers a question from the library', async () => {
    const { stdout } = await runCli(['ask', 'Can zorvatinib treat asthma?', '--sources', 'library', '--json'], { env });
    const run = JSON.parse(stdout);
    expect(run.status).toBe('complete');
    expect(run.evidence).toContainEqual(expect.objectContaining({ source: 'library', text: TRIAL }));
  });
});

it('lets neither a Space nor another site start a harvest', { timeout: 60_000 }, async () => {
  const post = (origin, from) =>
    fetch(`${origin}/library`, {
      method: 'POST',
      body: new URLSearchParams(),
      headers: { origin: from, accept: 'text/html' },
    });
  expect((await post(app.origin, 'http://elsewhere.test')).status).toBe(403);
  const space = await startApp({ SPACE_ID: 'someone/something' });
  try {
    const page = await (await fetch(`${space.origin}/library`)).text();
    expect(page).toContain('deepcritical harvest');
    expect(page).not.toContain('Fetch the last');
    expect((await post(space.origin, space.origin)).status).toBe(403);
  } finally {
    await space.stop();
  }
});
