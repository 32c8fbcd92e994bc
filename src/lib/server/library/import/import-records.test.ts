import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { isAppError } from '$lib/domain/errors';
import { madeUpPaper, readFile, writeFile, WRITERS } from '../../../../../tests/support/imports';

const FORMATS = Object.keys(WRITERS);
const papers = (count, fields = {}) => Array.from({ length: count }, (_, n) => madeUpPaper(n, fields));
const essentials = ({ evidence }) => evidence.map((e) => [e.title, e.authors[0], e.date, e.ids.doi, e.text]);
const expected = (list) => list.map((p) => [p.title, 'Müller-Peña ZA', p.year, p.doi, p.abstract]);

describe.each(FORMATS)('%s', (format) => {
  test('reads alike in any encoding, with any line end, however the bytes arrive', async () => {
    const word = fc.constantFrom('dose', 'naïve', '40%', 'a,b', 'x;y', '"so"', 'P<0.05', 'R&D', 'IL-6', 'TI', '@home');
    const text = fc.array(word, { minLength: 1, maxLength: 12 }).map((words) => `On ${words.join(' ')}`);
    const property = fc.asyncProperty(
      fc.array(fc.record({ title: text, abstract: text }), { minLength: 1, maxLength: 5 }),
      fc.constantFrom('utf8', 'utf16le', 'utf16be', 'utf32le', 'cp1252', 'macintosh'),
      fc.boolean(),
      fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'),
      fc.integer({ min: 1, max: 300 }),
      async (fields, encoding, marked, lineEnd, size) => {
        const list = fields.map((each, n) => madeUpPaper(n, each));
        const addBOM = marked || encoding === 'utf32le';
        const bytes = iconv.encode(writeFile(format, list).replaceAll('\n', lineEnd), encoding, { addBOM });
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
          bytes.subarray(n * size, (n + 1) * size),
        );
        const read = await readFile(chunks);
        expect(read.skipped).toEqual([]);
        expect(essentials(read)).toEqual(expected(list));
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 40 });
  });

  test('a record cut anywhere costs none of the others', async () => {
    const { head, write } = WRITERS[format];
    const [before, broken, ...after] = papers(4);
    for (let cut = 1; cut < write(broken).length; cut++) {
      const read = await readFile(
        `${head}${write(before)}${write(broken).slice(0, cut)}\n${after.map(write).join('')}`,
      );
      const others = essentials(read).filter(([title]) => /part [023]$/.test(title));
      expect(
        others.map((each) => each.slice(0, 4)),
        `cut at ${cut}`,
      ).toEqual(expected([before, ...after]).map((each) => each.slice(0, 4)));
      if (cut > 20) expect(read.added + read.skipped.length, `cut at ${cut}`).toBe(4);
    }
  });

  test('skips a record with a field far longer than any paper has', async () => {
    const fields = [{ title: 'a '.repeat(1001) }, { abstract: 'a '.repeat(25_001) }, { abstract: 'a_b'.repeat(334) }];
    const list = [...fields, { abstract: '薬'.repeat(1001) }].map((each, n) => madeUpPaper(n, each));
    const { added, skipped } = await readFile(writeFile(format, list));
    expect([added, ...skipped.map(({ reason }) => reason)]).toEqual([
      1,
      'The title has more than 2,000 characters.',
      'The abstract has more than 50,000 characters.',
      'A word of the abstract has more than 1,000 characters.',
    ]);
  });

  test('keeps letters and line numbers whole across blocks', async () => {
    const list = papers(1500);
    list[1400] = madeUpPaper(1400, { title: '', doi: '' });
    const line = writeFile(format, list.slice(0, 1400)).split('\n').length;
    const read = await readFile(writeFile(format, list).replaceAll('\n', '\r\n'));
    expect(read.skipped).toEqual([{ line, reason: expect.any(String) }]);
    expect(essentials(read)).toEqual(expected(list.toSpliced(1400, 1)));
  });

  test('any damage gives a result or a clear error', async () => {
    const file = Buffer.from(writeFile(format, papers(3)));
    const damage = fc.array(fc.tuple(fc.nat(file.length - 1), fc.constantFrom(...Buffer.from('{}"\\\n,@<$\0ÿ'))));
    const property = fc.asyncProperty(damage, async (edits) => {
      const bytes = Buffer.from(file);
      for (const [at, byte] of edits) bytes[at] = byte;
      await readFile(bytes).catch((error) => expect(isAppError(error), error.stack).toBe(true));
    });
    await fc.assert(property, { seed: 6, numRuns: 100 });
  });
});

test.each([
  ['ris', 'TY  - JOUR\n', 3],
  ['ris', 'ER  - \n\nTY  - JOUR\n', 1],
  ['medline', 'PMID- 3\n', 3],
  ['bibtex', '@', 2],
  ['xml', '<PubmedArticle>', 2],
])('a %s record that has lost %j is read or reported', async (format, opening, added) => {
  const file = writeFile(format, papers(3));
  const at = file.lastIndexOf(opening);
  const read = await readFile(file.slice(0, at) + file.slice(at + opening.length));
  expect(essentials(read)).toEqual(expected(papers(added)));
  expect(read.skipped).toHaveLength(added < 3 ? 1 : 0);
});

test('one broken record among 13,000 is reported by its line', async () => {
  const list = papers(13_000);
  list[9000] = madeUpPaper(9000, { title: '', doi: '' });
  const { added, skipped } = await readFile(writeFile('ris', list));
  expect(added).toBe(12_999);
  expect(skipped).toEqual([{ line: 9000 * 8 + 1, reason: expect.stringContaining('no title') }]);
}, 30_000);

test.each([
  ['windows-1250', 'Černý and Wałęsa on Dvořák'],
  ['windows-1252', 'Müller’s crème – a Søren naïveté'],
  ['windows-1251', 'Лечение лихорадки у взрослых пациентов после операции'],
  ['windows-1251', 'A word on Пера Тамосе'],
  ['Shift_JIS', '発熱に対する新しい治療法の効果についての研究'],
  ['GB18030', '一种新的药物对发热患者的治疗效果的研究'],
  ['EUC-KR', '발열 환자에 대한 새로운 치료의 효과에 관한 연구'],
])('guesses %s, and says so', async (encoding, title) => {
  const read = await readFile(iconv.encode(`TY  - JOUR\nTI  - ${title}\nER  - \n`, encoding));
  expect(read.evidence[0].title).toBe(title);
  expect(read.notes[0]).toContain(encoding);
});

test('takes a named encoding over its guess', async () => {
  const read = await readFile(iconv.encode('Title\nKovač\n', 'cp1250'), { encoding: 'cp1250' });
  expect(read.evidence[0].title).toBe('Kovač');
  await expect(readFile('Title\nA', { encoding: 'runes' })).rejects.toThrow('no encoding "runes"');
});

test('reads a Western byte in UTF-8, and mends text that was decoded wrongly before', async () => {
  const read = await readFile(Buffer.concat([Buffer.from('Title\nČerný\nMÃ¼llerâ€™s\ncaf'), Buffer.from([0xe9])]));
  expect(read.evidence.map(({ title }) => title)).toEqual(['Černý', 'Müller’s', 'café']);
});

test.each([
  ['%PDF-1.7\n', 'a PDF'],
  ['PK\x03\x04 xl/workbook.xml', 'an Excel workbook'],
  ['PK\x03\x04 word/document.xml', 'a Word document'],
  ['<!DOCTYPE html><title>Sign in</title>', 'a web page'],
  ['%0 Journal Article\n%T A title', 'EndNote'],
  ['Dear all,\nhere are my notes from 2021.\n', 'unknown format'],
  ['Name,Age\nAnn,41\nBo,52\n', 'unknown format'],
  [' \n', 'empty'],
  ['Title,Year\n', 'no records'],
])('names what it cannot read: %j', async (content, name) => {
  await expect(readFile(content)).rejects.toThrow(name);
});

test('refuses a stream that passes the limit', async () => {
  await expect(readFile([{ length: 501 * 2 ** 20 }])).rejects.toThrow('the limit is 500 MB');
});
