import { rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { authorQuery } from '$lib/domain/library';
import { tempFolder } from '../../../../../tests/support/app';
import { preprint } from '../../../../../tests/support/library-records';
import { describeBoth } from '../../../../../tests/support/postgres';
import { openLibrary } from '../library';
import { resultsPage } from '../search/results';
import { queryOfForm } from './advanced-form';

const RECORDS = {
  julia: { authors: ['Wong, Julia S'], title: 'Zorbamide lowers IL-6 in mice', date: '2021-06-01' },
  james: { authors: ['Wong, James S'], title: "Crohn's disease and the a:b ratio", subjects: ['Cell Biology'] },
  initials: { authors: ['Wong, J. S.'], title: 'Transport of TNF-α', abstract: 'Zorbamide failed.', date: '2019' },
  other: { authors: ['Wong, Julia T'], title: 'Vitamin A in Crohns cells' },
  eisen: { authors: [{ last: 'Eisen', given: 'Michael B', affiliations: ['Nowhere Institute'] }], title: 'Flies' },
  umlaut: { authors: ['Müller, Jörg', "O'Neil, Amy"], title: 'A vitamin for a fly' },
  particle: { authors: ['van der Berg, Jan', 'García-López, Jean-Marie'], title: 'Trans fats' },
  misfiled: { authors: ['Berg, Jan van der', { group: 'The MADE-UP Trial Group' }], title: 'Tranquil fats' },
  young: { authors: ['Young, A', 'Long, Li'], title: 'Covid in mice' },
  topic: { title: 'Long covid in young adults', abstract: 'Uptake of [18F]FDG in mice.' },
};
const names = Object.keys(RECORDS);

describeBoth('the query language', (freshUrl) => {
  let folder, library;
  beforeAll(async () => {
    library = await openLibrary((folder = tempFolder()), await freshUrl());
    await library.put(names.map((name, number) => preprint(number, { ...RECORDS[name], venue: name })));
  });
  afterAll(async () => {
    await library.close();
    rmSync(folder, { recursive: true });
  });

  const search = (query, sort = 'newest') => library.search(query, { sort, limit: 50 });
  const found = async (query) =>
    (await search(query)).entries
      .map(({ venue }) => venue)
      .sort()
      .join(' ');

  describe('words', () => {
    it.each([
      ['the zorbamide of mice', 'julia'],
      ['"mice in"', ''],
      ['“covid in mice”', 'young'],
      ['IL-6', 'julia'],
      ["Crohn's", 'james other'],
      ['a:b', 'james'],
      ['[18F]FDG', 'topic'],
      ['TNF-alpha', 'initials'],
      ['vitamin A', 'other'],
      ['trans*', 'initials particle'],
      ['"lowers zorb*"', ''],
      ['zorbamide[ti]', 'julia'],
      ['(zorbamide OR flies)[Title]', 'eisen julia'],
      ['zorbamide[tiab] AND NOT mice', 'initials'],
      ['flies OR zorbamide AND mice', 'julia'],
      ['zorbamide mice OR trans fats', 'julia particle'],
      ['nowhere[ad]', 'eisen'],
      ['nowhere', ''],
      ['zorbamide 2019[dp]', 'initials'],
      ['zorbamide 2021/06/01 : 3000[dp]', 'julia'],
      ['2021/01/02:2021/05[dp]', ''],
      ['ratio cell biology[subject]', 'james'],
      ['https://doi.org/10.1101/90004', 'eisen'],
      ['https://www.biorxiv.org/content/10.1101/90004v2.full', 'eisen'],
    ])('%s finds "%s"', async (query, expected) => expect(await found(query)).toBe(expected));

    it('orders by date or by relevance', async () => {
      await library.put([
        preprint(90, { title: 'Quillase', date: '2001' }),
        preprint(91, { abstract: 'On quillase.' }),
      ]);
      const dates = async (sort) => (await search('quillase', sort)).entries.map(({ date }) => date);
      expect(await dates('newest')).toEqual(['2021-01-01', '2001']);
      expect(await dates('relevance')).toEqual(['2001', '2021-01-01']);
    });
  });

  describe('authors', () => {
    it.each([
      ['Julia S Wong', 'initials julia'],
      ['Wong Julia S', 'initials julia'],
      ['Wong, Julia S.', 'initials julia'],
      ['julia wong', 'initials julia other'],
      ['Wong JS', 'initials james julia'],
      ['wong js', 'initials james julia'],
      ['J.S. Wong', 'initials james julia'],
      ['Wong J', 'initials james julia other'],
      ['Wong JX[au]', ''],
      ['Won*[au]', 'initials james julia other'],
      ['Michael B Eisen', 'eisen'],
      ['MICHAEL EISEN', 'eisen'],
      ['Muller', 'umlaut'],
      ['Mueller J', 'umlaut'],
      ['Jorg Müller', 'umlaut'],
      ['AMY O’NEIL', 'umlaut'],
      ['Jan van der Berg', 'misfiled particle'],
      ['van der Berg J', 'misfiled particle'],
      ['Garcia Lopez JM', 'particle'],
      ['Jean-Marie Garcia-Lopez', 'particle'],
      ['Young A', 'topic young'],
      ['Wong Julia mice', 'julia'],
      ['mice Wong JS[au]', 'julia'],
      ['Wong zorbamide', 'initials julia'],
      ['Wong jellyfish', ''],
      ['zorbamide NOT Wong JS', ''],
    ])('%s finds "%s"', async (query, expected) => expect(await found(query)).toBe(expected));

    it.each([
      ['young', 'topic young'],
      ['young adults', 'topic'],
      ['long covid', 'topic'],
      ['mice NOT young', 'julia young'],
    ])('a surname hides nothing of %s', async (query, expected) => expect(await found(query)).toBe(expected));

    it("leads from every author's link to their record", async () => {
      for await (const { id, authors } of library.entries()) {
        for (const author of authors) {
          expect((await search(authorQuery(author))).entries.map((entry) => entry.id)).toContain(id);
        }
      }
    });
  });

  describe('what the reader is shown', () => {
    it('says how the query was read, in a form that finds the same', async () => {
      const query = 'Wong JS and (zorb* OR "trans fats") NOT young';
      const { details } = await search(query);
      expect(details).toEqual({
        reading: '("Wong JS"[au] AND (zorb*[tiab] OR "trans fats"[tiab])) NOT young[tiab]',
        notes: ['“Wong JS” was read as an author.', 'Left out as too common: and.'],
      });
      expect(await found(details.reading)).toBe(await found(query));
    });

    it('says that a minus sign excludes nothing', async () => {
      expect((await search('zorbamide -mice')).details.notes.join()).toContain('write NOT before it');
    });

    it('marks what matched, and nothing that was excluded', async () => {
      const request = { query: 'Wong JS zorb* il-6 NOT (mice flies)', sort: 'newest', page: 9 };
      const { hits, page } = await resultsPage(library, request, () => '');
      expect(page).toBe(1);
      expect(hits[0].title.filter(({ mark }) => mark).map(({ text }) => text)).toEqual(['Zorbamide', 'IL-6']);
      expect(hits[0].authors).toMatchObject([{ name: 'Julia S Wong', mark: true }]);
    });

    it.each([
      ['mice (a OR b', 5, 'never closed'],
      ['mice) x', 4, 'never opened'],
      ['mice "in', 5, 'quotation mark is never closed'],
      ['mice AND', 5, 'needs a word after'],
      ['mice OR OR flies', 5, 'needs a word after'],
      ['NOT mice', 0, 'needs a word before'],
      ['mice ()', 5, 'no word between'],
      ['mice[xx]', 4, 'not a tag'],
      ['mice[ti', 4, 'never closed'],
      ['[ti]', 0, 'after a word'],
      ['mice m*', 5, 'at least 3'],
      ['mice 2021/13[dp]', 5, 'write a date'],
      ['2021:2020[dp]', 0, 'ends before'],
      ['of the', 0, 'no word here'],
      ['('.repeat(11), 10, 'at most 10 deep'],
      ['x '.repeat(65), 128, 'at most 64'],
      ['x'.repeat(1001), 1000, 'at most 1000'],
    ])('points at the fault in %s', async (query, start, problem) => {
      await expect(search(query)).rejects.toMatchObject({
        place: { start },
        message: expect.stringContaining(problem),
      });
    });

    it("reads the advanced form's fields as text", async () => {
      const form = { all: 'zorbamide (', any: 'mice OR failed', none: 'TNF', author: 'Wong JS; ', from: '2020' };
      expect(await found(queryOfForm(new URLSearchParams(form)))).toBe('julia');
    });
  });
});
