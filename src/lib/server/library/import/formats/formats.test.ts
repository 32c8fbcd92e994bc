import { describe, expect, test } from 'vitest';
import { readFile } from '../../../../../../tests/support/imports';
import { readDate } from '../dates';
import { cleanDoi, cleanPmid } from '../identifiers';

const one = async (content) => (await readFile(content)).evidence[0];
const titles = ({ evidence }) => evidence.map(({ title }) => title);

describe('RIS', () => {
  test('with a byte-order mark, CRLF and T1', async () => {
    const lines = ['\uFEFFTY  - JOUR', 'T1  - Fièvre', '  luisante', 'A1  - Roe, J.-P.', 'A1  - Glimmer Trialists,'];
    const more = [
      'Y1  - 2020/03/04/',
      'N2  - First.',
      'T4 - a hormone.',
      'SP  - 12e3',
      'UR  - https://doi.org/10.5555/A%2Fb',
      'ER  -',
    ];
    expect(await one([...lines, ...more].join('\r\n'))).toMatchObject({
      title: 'Fièvre luisante',
      authors: ['Roe JP', 'Glimmer Trialists'],
      groupAuthors: ['Glimmer Trialists'],
      date: '2020-03-04',
      text: 'First.\nT4 - a hormone.',
      pages: '12e3',
      ids: { doi: '10.5555/a/b' },
    });
  });

  test('takes a number for a PMID only from a database that puts one there', async () => {
    const pmid = async (fields) => (await one(`TY  - JOUR\nTI  - A\n${fields}\nER  - \n`)).ids.pmid;
    expect(await pmid('AN  - 123\nDP  - NLM')).toBe('123');
    expect(await pmid('C2  - 123\nDB  - Scopus')).toBe('123');
    expect(await pmid('AN  - 123\nDB  - Embase')).toBeUndefined();
    expect(await pmid('N1  - Comment in: Other. PMID: 123')).toBeUndefined();
  });

  test('skips a last record that breaks off', async () => {
    const read = await readFile('TY  - JOUR\nTI  - A\nER  - \nTY  - JOUR\nTI  - B\nAB  - It was not');
    expect(read.skipped).toEqual([{ line: 4, reason: 'The record is cut short.' }]);
  });
});

test('MEDLINE keeps groups, each author’s address, sections and notices', async () => {
  const { evidence, records } = await readFile(
    'PMID- 7\nDP  - 1998 Nov-Dec\nTI  - [Glimmer\n      fever].\nAB  - AIMS: To see. RESULTS: None.\nFAU - de Roe, Ann B\nAU  - de Roe AB\n' +
      'CN  - GLIM\nAU  - Doe J Jr\nAD  - Nowhere\nPT  - Retracted Publication\nECI - Other. 1999\n',
  );
  expect(evidence[0]).toMatchObject({
    title: 'Glimmer fever.',
    date: '1998',
    text: 'AIMS: To see.\nRESULTS: None.',
    authors: ['de Roe AB', 'GLIM', 'Doe J'],
    flags: expect.arrayContaining(['retracted', 'concern']),
  });
  expect(records[0].authors.map(({ affiliations }) => affiliations)).toEqual([undefined, undefined, ['Nowhere']]);
});

describe('BibTeX', () => {
  test.each([
    ['Up 40% at $5 or $6, ~3 a_b', 'Up 40% at $5 or $6, ~3 a_b'],
    ['40\\% \\& {DNA} \\textit{in vivo}', '40% & DNA in vivo'],
    ["M{\\\"u}ller, \\v{C}ern\\'{y}, Gar\\c con, {\\o}, Mart\\'{\\i}n", 'Müller, Černý, Garçon, ø, Martín'],
    ['TNF-$\\alpha$ at $10^{5}$, $p \\leq 0.05$, 1--2', 'TNF-α at 10⁵, p ≤ 0.05, 1–2'],
    ['\\textbackslash{} \\{x\\} {\\textless}5 \\unknown', '\\ {x} <5 \\unknown'],
    ['an open { brace', 'an open brace'],
    ['a closing } brace', 'a closing } brace'],
  ])('%s', async (abstract, text) => {
    const read = await readFile(`@article{a,\n abstract = {${abstract}},\n title = {A}\n}\n@article{b, title = "B"}`);
    expect(titles(read)).toEqual(['A', 'B']);
    expect(read.evidence[0].text).toBe(text);
  });

  test('reads macros, groups, comments and entries on one line', async () => {
    const read = await readFile(
      '% Saved by me\n@string{j = "Glimmer"}\n@comment{x}\n@article{a, journal = j # " Letters", month = mar, year = 2020,\n' +
        '% title = {Old},\ntitle={A}, author = {Ann van der Roe and {Food and Fever Board} and Doe, Jr., J. and others}} @book{b, title={B}}',
    );
    expect(titles(read)).toEqual(['A', 'B']);
    expect(read.evidence[0]).toMatchObject({
      venue: 'Glimmer Letters',
      date: '2020-03',
      authors: ['van der Roe A', 'Food and Fever Board', 'Doe J'],
    });
  });
});

describe('tables', () => {
  test('finds the header below titles and sep=, however it is spelt', async () => {
    const read = await readFile(
      'sep=;\nMy papers;;\nTitle;My export;\n\n PubMed ID ;ARTICLE_TITLE;Author(s)\n1.234.567;A;Roe A, Doe BC.\n;;\n',
    );
    expect(read.evidence).toMatchObject([{ title: 'A', ids: { pmid: '1234567' }, authors: ['Roe A', 'Doe BC'] }]);
  });

  test('keeps line breaks in a cell, and quotation marks that quote nothing', async () => {
    expect((await one('Title,Abstract\nA,"One.\n\nTwo ""2""."\n')).text).toBe('One.\nTwo "2".');
    expect(titles(await readFile('TI\tPY\n"Open\t2020\nA 5" disc\t2021\n'))).toEqual(['"Open', 'A 5" disc']);
  });

  test('skips a row with an open quotation mark or too many cells, and no other', async () => {
    const read = await readFile('Title,Year\n"A,2020\nB,2021\nC,c,2022\n"D, d",2023\n');
    expect(titles(read)).toEqual(['B', 'D, d']);
    expect(read.skipped.map(({ line }) => line)).toEqual([2, 4]);
  });
});

test('a list gives each id with its line', async () => {
  const { skipped } = await readFile(
    'PMID\n11, 12;13\n2. doi:10.5555/A(1).\nhttps://pubmed.ncbi.nlm.nih.gov/14/\n\nAdded in 2021\n',
  );
  expect(skipped.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    '2 11',
    '2 12',
    '2 13',
    '3 10.5555/a(1)',
    '4 14',
    expect.stringMatching(/^6 .*neither a PMID nor a DOI/),
  ]);
});

test.each([
  ['2020', 'SEP 22', '2020-09-22'],
  ['', '1 Jun 2024', '2024-06-01'],
  ['', 'June 1, 2024', '2024-06-01'],
  ['2024', '2024///', '2024'],
  ['', '01/02/2024', '2024'],
  ['2020', '2023-01-05', '2020'],
  ['2,020', '', '2020'],
  ['n.d.', '', undefined],
])('the year %j and date %j are %s', (year, date, read) => expect(readDate(year, date)).toBe(read));

test('an id that a spreadsheet rewrote is read, unless it was rounded', () => {
  expect(['12345678.0', '12,345,678', '1.2345678E+07', '1.23E+07'].map(cleanPmid)).toEqual([
    ...Array(3).fill('12345678'),
    undefined,
  ]);
  expect(cleanDoi('(doi: 10.5555/X.1).')).toBe('10.5555/x.1');
});
