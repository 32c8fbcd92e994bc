import { rmSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { tempFolder } from '../../../../tests/support/app';
import { preprint } from '../../../../tests/support/library-records';
import { describeBoth, query as runSql } from '../../../../tests/support/postgres';
import { openLibrary } from './library';
import { toEvidence } from './to-evidence';

describeBoth('the library', (freshUrl) => {
  let folder, url, library;
  beforeEach(async () => (library = await openLibrary((folder = tempFolder()), (url = await freshUrl()))));
  afterEach(async () => {
    await library.close();
    rmSync(folder, { recursive: true });
  });

  const search = async (query) => (await library.search(query, { sort: 'newest', limit: 100 })).entries;
  const paper = (fields) => preprint(0, { kind: 'imported', server: undefined, ids: {}, ...fields });

  describe('versions', () => {
    it('gives the first date and the last text, in whatever order and batches they arrive', async () => {
      let work = 0;
      const orders = fc.shuffledSubarray([1, 2, 3], { minLength: 3 });
      const check = fc.asyncProperty(orders, fc.boolean(), async (order, together) => {
        work += 1;
        const versions = order.map((version) =>
          preprint(work, { version, title: `Work w${work} draft${version}`, date: `2021-0${version}-01` }),
        );
        for (const batch of together ? [versions] : versions.map((version) => [version])) await library.put(batch);
        expect(await search(`w${work}`)).toMatchObject([{ date: '2021-01-01', version: 3 }]);
        expect(await search(`w${work} draft3 2021/01[dp]`)).toHaveLength(1);
        expect(await search(`w${work} (draft1 OR draft2 OR 2021/02:2022[dp])`)).toEqual([]);
        expect(await library.put(versions)).toMatchObject({ added: 0, updated: 0, duplicates: 3 });
      });
      await fc.assert(check, { seed: 1, numRuns: 24 });
    });

    it('keeps a later version in its place, under its id', async () => {
      await library.put([preprint(1, { version: 1 }), preprint(2, { date: '2021-02-01' })]);
      const before = await search('');
      const later = preprint(1, { version: 2, date: '2021-03-01', withdrawn: true, publishedAs: { doi: '10.0000/P' } });
      expect(await library.put([later])).toMatchObject({ updated: 1, outcomes: ['updated'] });
      const after = await search('');
      expect(after.map(({ id }) => id)).toEqual(before.map(({ id }) => id));
      expect(toEvidence(after[1])).toMatchObject({
        flags: ['preprint', 'withdrawn'],
        publishedAs: { doi: '10.0000/p' },
      });
    });

    it.each([
      ['10.21203/rs.3.rs-900/v1', '10.21203/rs.3.rs-900/v2'],
      ['10.20944/preprints209901.0001.v1', '10.20944/preprints209901.0001.v2'],
      ['10.12688/f1000research.900000.1', '10.12688/F1000RESEARCH.900000.3'],
      ['10.7287/peerj.preprints.90000v1', '10.7287/peerj.preprints.90000v2'],
    ])('takes %s and %s for one preprint', async (first, second) => {
      await library.put([preprint(2, { ids: { doi: second } }), preprint(1, { ids: { doi: first } })]);
      expect(await search('')).toMatchObject([{ title: preprint(2).title, ids: { doi: second.toLowerCase() } }]);
    });
  });

  describe('identity', () => {
    it('makes one entry of a paper on two servers, found by either id', async () => {
      const copy = preprint(1, { server: 'arXiv', ids: { arxiv: '9901.00001v1' }, date: '2020-12-01' });
      const third = preprint(1, {
        server: 'Research Square',
        ids: { doi: '10.21203/rs.3.rs-9/v1' },
        date: '2021-05-01',
      });
      await library.put([preprint(1), copy, third]);
      expect(await library.put([preprint(1), copy, third])).toMatchObject({ duplicates: 3 });
      for (const query of ['', '10.1101/90001', '9901.00001[id]', '10.21203/rs.3.rs-9/v1', 'arXiv[ta]']) {
        expect(await search(query)).toMatchObject([{ date: '2020-12-01' }]);
      }
    });

    it.each([
      ['two DOIs on one server', preprint(1), preprint(1, { ids: { doi: '10.1101/777777' } })],
      ['two PMIDs', paper({ ids: { pmid: '1' } }), paper({ ids: { pmid: '2' } })],
      ['one DOI and two PMIDs', ...['1', '2'].map((pmid) => paper({ ids: { pmid, doi: '10.0000/a' } }))],
      [
        'journal DOIs that end in a number',
        paper({ ids: { doi: '10.0000/a.1' } }),
        paper({ ids: { doi: '10.0000/a.2' } }),
      ],
      ['letters on different pages', paper({ title: 'Reply', pages: '1-2' }), paper({ title: 'Reply', pages: '9' })],
      ['a preprint and its paper', preprint(0), paper({})],
    ])('keeps apart %s', async (_, ...records) => {
      expect(await library.put(records)).toMatchObject({ added: 2 });
      expect(await library.put(records)).toMatchObject({ added: 0 });
      expect(new Set((await search('')).map(({ id }) => id)).size).toBe(2);
    });

    it('adds nothing the second time, and gives every entry its own id', async () => {
      let round = 0;
      const maybe = (...values) => fc.constantFrom(undefined, ...values);
      const fields = fc.record({
        kind: fc.constantFrom('preprint', 'imported'),
        server: maybe('bioRxiv', 'arXiv'),
        title: fc.constantFrom('One', 'Two'),
        doi: maybe('a', 'b'),
        pmid: maybe('1', '2'),
        pages: maybe('1', '2'),
        date: maybe('2020', '2021-02-03'),
      });
      const check = fc.asyncProperty(fc.array(fields, { maxLength: 8 }), async (rows) => {
        round += 1;
        const records = rows.map(({ doi, pmid, title, ...rest }) =>
          preprint(0, {
            ...rest,
            title: `${title} r${round}`,
            ids: { doi: doi && `10.0000/${round}${doi}`, pmid: pmid && `${round}0${pmid}` },
          }),
        );
        const { added } = await library.put(records);
        expect((await library.put(records)).added).toBe(0);
        expect(new Set((await search(`r${round}`)).map(({ id }) => id)).size).toBe(added);
      });
      await fc.assert(check, { seed: 2, numRuns: 300 });
    });

    it('never stores a bare id', async () => {
      expect(await library.put([paper({ title: ' ', ids: { pmid: '1' } })])).toMatchObject({ outcomes: ['untitled'] });
      expect(await library.count()).toBe(0);
    });

    it("does not let a user's copy replace a server's text or date", async () => {
      await library.put([preprint(1), paper({ ids: preprint(1).ids, title: 'Retyped', date: '2020' })]);
      expect(await search('')).toMatchObject([{ title: preprint(1).title, date: '2021-01-01' }]);
    });
  });

  describe('storage', () => {
    it('stores nothing of a batch that fails', async () => {
      const records = Array.from({ length: 120 }, (_, number) => preprint(number));
      await expect(library.put([...records, { title: 'Broken' }])).rejects.toThrow();
      expect(await library.count()).toBe(0);
      expect(await library.put(records)).toMatchObject({ added: 120 });
    });

    it('lets two writers take turns, and readers in between', async () => {
      const other = await openLibrary(folder, url);
      const records = Array.from({ length: 200 }, (_, number) => preprint(number));
      const [first, second, during] = await Promise.all([library.put(records), other.put(records), other.count()]);
      const whileLocked = await library.storage.write(() => other.count());
      await other.close();
      expect([first.added + second.added, whileLocked]).toEqual([200, 200]);
      expect([0, 200], 'A reader sees all of a write or none').toContain(during);
    });

    it('rebuilds a lost index from the records', async () => {
      await library.put([preprint(1), preprint(2)]);
      const before = await search('study');
      if (url) await runSql(url, 'drop table library_text');
      else new Sqlite(join(folder, 'library.db')).exec('drop table library_text').close();
      expect(await library.reindex()).toBe(2);
      expect(await search('study')).toEqual(before);
    });

    it('ranks a title above an abstract, and many mentions above one', async () => {
      const filler = 'plain words to make up the length';
      await library.put([
        preprint(1, { title: 'Zorbamide trial', abstract: `${filler} and more` }),
        preprint(2, { title: 'Second trial', abstract: `${filler} zorbamide zorbamide` }),
        preprint(3, { title: 'Third trial', abstract: `${filler} zorbamide more` }),
        ...[4, 5, 6, 7].map((number) => preprint(number)),
      ]);
      const { entries } = await library.search('zorbamide trial NOT soil', { sort: 'relevance', limit: 5 });
      expect(entries.map(({ title }) => title)).toEqual(['Zorbamide trial', 'Second trial', 'Third trial']);
    });

    it('takes a record of any size', async () => {
      const words = Array.from({ length: 150_000 }, (_, number) => `w${number}x`);
      const ids = { doi: `10.0000/${words.slice(0, 2000).join('')}` };
      expect(await library.put([paper({ abstract: words.join(' '), ids })])).toMatchObject({ added: 1 });
      expect(await search('"w500x w501x" 2021[dp]')).toHaveLength(1);
    });

    it('keeps values and logs through a restart', async () => {
      await library.state.set('checkpoint', { day: 3 });
      for (let line = 1; line <= 205; line++) await library.state.append('server', line);
      await library.close();
      library = await openLibrary(folder, url);
      expect(await library.state.get('checkpoint')).toEqual({ day: 3 });
      const log = await library.state.log('server', 999);
      expect([log.length, log[0]]).toEqual([200, 205]);
    });
  });
});
