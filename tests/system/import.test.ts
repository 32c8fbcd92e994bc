import { readdirSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { afterAll, describe, expect, test } from 'vitest';
import { baseUrls, runCli, tempFolder } from '../support/app';
import { madeUpPaper, readFile, writeFile, WRITERS } from '../support/imports';
import { serve } from '../support/mock-service';
import { dataPath, hasRealData, readSample, skipWithoutData } from '../support/real-data';

const folder = tempFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function imported(files, env = {}) {
  const { code, stdout } = await runCli(['import', ...files, '--json'], { env });
  return { code, ...JSON.parse(stdout) };
}

describe('deepcritical import', { timeout: 60_000 }, () => {
  test('adds nothing the second time, in any format, with or without DOIs', async () => {
    const env = { DATA_DIR: join(folder, 'twice') };
    const papers = [madeUpPaper(0), madeUpPaper(1, { doi: '' })];
    const file = saved('papers.txt', writeFile('ris', papers));
    expect(await imported([file], env)).toMatchObject({
      code: 0,
      added: 2,
      duplicates: 0,
      skipped: [],
      evidence: papers.map(({ title }) => ({ title, source: 'library' })),
    });
    const again = await imported([file, saved('papers.csv', writeFile('csv', papers))], env);
    expect(again).toEqual({ code: 0, added: 0, duplicates: 4, skipped: [], evidence: [] });
  });

  test('names each file that it cannot take, and imports the others', async () => {
    const huge = saved('huge.ris', '');
    truncateSync(huge, 501 * 2 ** 20);
    const files = [
      saved('a.pdf', '%PDF-1.4'),
      join(folder, 'absent'),
      huge,
      saved('b.bib', writeFile('bibtex', [madeUpPaper(0)])),
    ];
    const reasons = ['a PDF', 'no such file', '500 MB'].map((words, n) => ({
      file: files[n],
      reason: expect.stringContaining(words),
    }));
    expect(await imported(files)).toMatchObject({ code: 1, added: 1, skipped: reasons });
  });

  test('looks ids up in batches, and tells one that is missing from an outage', async () => {
    const { origin, requests } = await serve(({ path, params }) => {
      if (path.endsWith('esearch.fcgi')) return { body: '{"esearchresult":{"count":"0","idlist":[]}}' };
      if (path.endsWith('efetch.fcgi')) {
        const held = params
          .get('id')
          .split(',')
          .filter((id) => id !== '7');
        return {
          body: `${WRITERS.xml.head}${held.map((id) => WRITERS.xml.write(madeUpPaper(id - 1))).join('')}</PubmedArticleSet>`,
        };
      }
      const result = params.get('query').includes('DOI:"10.5555/pre"')
        ? [{ id: 'PPR1', source: 'PPR', doi: '10.5555/PRE', title: 'A preprint' }]
        : [];
      return { body: JSON.stringify({ hitCount: result.length, resultList: { result } }) };
    });
    const list = saved(
      'ids.txt',
      `${Array.from({ length: 80 }, (_, n) => n + 1).join('\n')}\nhttps://doi.org/10.5555/pre\n`,
    );
    expect(await imported([list], baseUrls(origin))).toMatchObject({
      added: 80,
      skipped: [{ line: 7, reason: 'PMID 7 was not found in PubMed or Europe PMC.' }],
    });
    expect(requests).toHaveLength(5);

    const offline = await imported([list]);
    expect(offline.code).toBe(1);
    expect(offline.skipped.filter(({ reason }) => reason.includes('PubMed could not be reached'))).toHaveLength(81);
  });
});

describe.skipIf(skipWithoutData('imports of real exports'))('real exports', { timeout: 60_000 }, () => {
  const filesIn = (name) => (hasRealData ? readdirSync(dataPath('samples', name)) : []);
  const rowsOf = (text) => parse(text, { relax_column_count: true, skip_empty_lines: true });

  test.each(filesIn('exports'))('%s imports whole, and so do its variants', async (name) => {
    const text = readSample(`exports/${name}`)
      .replace(/^\uFEFF/, '')
      .replaceAll('\r\n', '\n');
    const isTable = name.endsWith('.csv');
    const count = isTable
      ? rowsOf(text).filter((row) => row.length > 2).length - 1
      : text.match(/^(?:TY {2}-|PMID-|\s*@\w+\{)/gm).length;
    const { records, skipped } = await readFile(text);
    expect(skipped).toEqual([]);
    expect(records).toHaveLength(count);

    const variants = [
      text.replaceAll('\n', '\r'),
      iconv.encode(text.replaceAll('\n', '\r\n'), 'utf16le', { addBOM: true }),
      iconv.encode(text, 'utf16be'),
      ...(isTable ? [';', '\t'].map((delimiter) => stringify(rowsOf(text), { delimiter })) : []),
    ];
    for (const variant of variants) expect((await readFile(variant)).records).toEqual(records);
    for (const codePage of ['cp1252', 'macintosh']) {
      const bytes = iconv.encode(text, codePage);
      expect((await readFile(bytes)).records).toEqual((await readFile(iconv.decode(bytes, codePage))).records);
    }
  });

  test.each(filesIn('pubmed').filter((name) => /^efetch_(?!empty)/.test(name)))('%s imports whole', async (name) => {
    const xml = readSample(`pubmed/${name}`);
    expect(await readFile(xml)).toMatchObject({ added: xml.match(/<Pubmed(?:Book)?Article>/g).length, skipped: [] });
  });
});
