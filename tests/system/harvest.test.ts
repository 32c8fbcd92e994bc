import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openLibrary } from '$lib/server/library/library';
import { parseArxiv } from '$lib/server/sources/arxiv/parse';
import { parseBiorxiv } from '$lib/server/sources/biorxiv/parse';
import { baseUrls, runCli, spawnCli } from '../support/app';
import { collect } from '../support/app-client';
import { serve } from '../support/mock-service';
import { readJsonLines, readSample, skipWithoutData, startLiteratureServer } from '../support/real-data';
import { testFolder } from '../support/stores';

async function entriesIn(folder) {
  const library = await openLibrary(folder);
  return collect(library.entries()).finally(() => library.close());
}

const row = (n, fields = {}) => ({
  doi: `10.64898/2026.01.01.00000${n}`,
  title: `Glimmer ${n}`,
  authors: 'Roe, A.; GLIM Team, ',
  date: '2026-01-05',
  version: '1',
  published: 'NA',
  ...fields,
});
const ROWS = [
  row(1, { version: '2', date: '2026-01-09', title: 'WITHDRAWN: Glimmer 1', published: '10.5555/Paper' }),
  row(2, { author_corresponding: 'Ann Roe', author_corresponding_institution: 'Nowhere', category: 'fevers' }),
  row(1),
  ...[3, 4, 5, 6].map((n) => row(n)),
  { title: 'No DOI' },
];
const FEED = `<feed><opensearch:totalResults>1</opensearch:totalResults><entry><id>http://arxiv.org/abs/2601.00001v2</id>
  <title>Glimmer\n  models</title><published>2026-01-02T00:00:00Z</published><author><name>Bo van Doe</name></author></entry></feed>`;

function answer({ path, params }) {
  if (path.startsWith('/arxiv')) return { body: FEED };
  if (path.includes('/medrxiv/')) return { body: '<html>Back soon</html>' };
  if (path.startsWith('/biorxiv')) {
    const cursor = Number(path.split('/').at(-1));
    const collection = ROWS.slice(cursor, cursor + (cursor ? 3 : 2));
    return { body: JSON.stringify({ messages: [{ status: 'ok', total: String(ROWS.length) }], collection }) };
  }
  const version = params.get('cursorMark') === '*' ? 1 : 2;
  const author = {
    lastName: 'Poe',
    firstName: 'Cy',
    authorAffiliationDetailsList: { authorAffiliation: [{ affiliation: 'Elsewhere' }] },
  };
  const paper = {
    id: `PPR${version}`,
    source: 'PPR',
    doi: `10.21203/rs.3.rs-1/v${version}`,
    title: `Square ${version}`,
    firstPublicationDate: `2026-01-0${version}`,
    authorList: { author: [author] },
  };
  const result = params.get('query').includes('"Research Square"') ? [paper] : [];
  return { body: JSON.stringify({ hitCount: 2 * result.length, nextCursorMark: 'next', resultList: { result } }) };
}

test('harvests every server that answers, and names the one that does not', async () => {
  const { origin } = await serve(answer);
  const env = { ...baseUrls(origin), DATA_DIR: testFolder() };
  const { code, stderr } = await runCli(['harvest', '--from', '2026-01-01', '--to', '2026-01-31'], { env });
  expect(code).toBe(1);
  expect(stderr).toContain('bioRxiv: 8 read, 6 new, 1 updated, 1 unreadable. Done.');
  expect(stderr).toContain('Not finished: medRxiv.');

  const entries = await entriesIn(env.DATA_DIR);
  const titled = (end) => entries.find(({ title }) => title.endsWith(end));
  expect(entries).toHaveLength(8);
  expect(titled('Glimmer 1')).toMatchObject({
    date: '2026-01-05',
    version: 2,
    withdrawn: true,
    publishedAs: { doi: '10.5555/paper' },
  });
  expect(titled('Glimmer 2')).toMatchObject({
    subjects: ['fevers'],
    authors: [{ last: 'Roe', given: 'Ann', affiliations: ['Nowhere'] }, { group: 'GLIM Team' }],
  });
  expect(titled('Glimmer models')).toMatchObject({ ids: { arxiv: '2601.00001' }, authors: [{ last: 'van Doe' }] });
  expect(titled('Square 2')).toMatchObject({
    date: '2026-01-01',
    authors: [{ given: 'Cy', affiliations: ['Elsewhere'] }],
  });
  expect((await runCli(['harvest', '--log', '--server', 'medrxiv'], { env })).stdout).toContain('could not be read');
}, 60_000);

test.each([
  [['--from', '2026-02-30'], '--from must be a date'],
  [['--from', '2021-01-01', '--to', '2020-01-01'], '--from is after --to'],
  [['--server', 'nowhere'], 'Choose from: bioRxiv'],
])(
  'refuses %j',
  async (flags, message) => {
    expect(await runCli(['harvest', ...flags])).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  },
  30_000,
);

describe.skipIf(skipWithoutData('harvests of real records'))('real records', () => {
  let literature;
  beforeAll(
    async () => void (literature = await startLiteratureServer({ latency: 20, papers: [], trials: [] })),
    180_000,
  );
  afterAll(() => literature?.close());

  test('killed halfway and run again, it has each preprint once, with its first date', async () => {
    const env = { ...literature.env, DATA_DIR: testFolder() };
    const command = ['harvest', '--from', '2016-01-01'];
    const first = spawnCli(command, { env });
    await first.waitFor('stderr', /Rxiv: \d{4} read/);
    first.child.kill('SIGKILL');
    await first.exited;

    const rows = readJsonLines('corpus/preprints.jsonl.gz').filter(({ date }) => date >= '2016-01-01');
    const firstDates = new Map(rows.sort((a, b) => b.date.localeCompare(a.date)).map(({ doi, date }) => [doi, date]));
    expect((await entriesIn(env.DATA_DIR)).length).toBeLessThan(firstDates.size);
    expect((await runCli(command, { env })).code).toBe(0);
    const held = (await entriesIn(env.DATA_DIR)).map(({ ids, date }) => [ids.doi, date]);
    expect(held.sort()).toEqual([...firstDates].sort());
  }, 180_000);

  test.each(['biorxiv_100_versions_withdrawn', 'biorxiv_2026_new_prefix', 'medrxiv_100', 'no_posts_found'])(
    'reads bioRxiv’s %s',
    (name) => {
      const json = readSample(`biorxiv/details_${name}.json`);
      const { collection } = JSON.parse(json);
      const { records } = parseBiorxiv(json, 'bioRxiv');
      expect(
        records.map((r) => [r.ids.doi, r.version, r.authors.length, r.publishedAs?.doi ?? 'na', r.withdrawn]),
      ).toEqual(
        collection.map((r) => [
          r.doi,
          +r.version,
          r.authors.split(';').filter((a) => a.trim()).length,
          r.published.toLowerCase(),
          r.type === 'withdrawn' || /^withdrawn/i.test(r.title),
        ]),
      );
      expect(records.filter(({ abstract }) => /[OC]_(?:FIG|LI)|\{beta\}/.test(abstract))).toEqual([]);
    },
  );

  test('reads arXiv’s results, and tells its error from its empty feed', () => {
    const xml = readSample('arxiv/search_10.xml');
    const { records } = parseArxiv(xml);
    expect(records).toHaveLength(10);
    expect(records.flatMap(({ authors }) => authors)).toHaveLength(xml.match(/<name>/g).length);
    expect(records.filter(({ publishedAs }) => publishedAs)).toHaveLength(xml.match(/<arxiv:doi>/g).length);
    expect(JSON.stringify(records)).not.toContain('Ã');
    expect(parseArxiv(readSample('arxiv/empty.xml')).total).toBe(0);
    expect(() => parseArxiv(readSample('arxiv/error_400.xml'))).toThrow();
  });
});
