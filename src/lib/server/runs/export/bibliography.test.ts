import { Cite } from '@citation-js/core';
import '@citation-js/plugin-bibtex';
import '@citation-js/plugin-ris';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toBibtex } from './bibtex';
import { toRis } from './ris';

const record = (fields = {}) => ({
  id: 'pmid:90000001',
  source: 'pubmed',
  ids: {},
  title: 'Zorbatin for glim fever',
  authors: [],
  text: '',
  flags: [],
  relevance: 1,
  ...fields,
});

const PIECES = [
  ...'%&{}\\$#_^~<>|@"\'`=,;:-–/()[]!?.',
  ...['é', 'Ø', 'ß', 'ł', 'β', '漢', '😀', 'COVID-19', 'mTOR', 'word', '40', ' ', ' and ', '--', "''", '\\emph{'],
  ...['\n', '\r\n', '\t', '\nER  - \n', '\nTY  - JOUR\n', '}\n@misc{x,'],
];
const squeezed = (text) => text.replace(/\s+/g, ' ').trim();
const awkward = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 12 })
  .map((pieces) => pieces.join(''))
  .filter(squeezed);
const surname = fc.constantFrom('Müllerin', 'van der Zorb', "O'Glim", 'Øster-Ås', 'de la Peña', 'Đặng', 'And', '李');
const author = fc.oneof(
  fc.record({ family: surname, initials: fc.constantFrom('A', 'JB', 'ÉM') }),
  fc.record({ group: awkward.map((name) => squeezed(`The ${name} Trial UK`)) }),
);
const paper = fc.record({
  title: awkward,
  text: awkward,
  venue: awkward,
  names: fc.array(author, { maxLength: 4 }),
  date: fc.constantFrom(undefined, '1998', '2020-03', '2021-11-05'),
  flags: fc.subarray(['preprint', 'retracted']),
});

const nameOf = ({ family, literal, ...parts }) => literal ?? [parts['non-dropping-particle'], family].join(' ').trim();

describe.each([
  { format: 'RIS', write: toRis, type: '@ris/file', group: (name) => squeezed(name.replaceAll(',', ' ')) },
  { format: 'BibTeX', write: toBibtex, type: '@biblatex/text', group: (name) => name },
])('$format, read by Citation.js', ({ write, type, group }) => {
  const readBack = (records) => new Cite(write(records), { forceType: type, generateGraph: false }).data;

  it('keeps every record, text, name and year whole', () => {
    const whole = fc.property(fc.array(paper, { minLength: 1, maxLength: 4 }), (papers) => {
      const read = readBack(
        papers.map(({ names, ...fields }) =>
          record({
            ...fields,
            authors: names.map((name) => name.group ?? `${name.family} ${name.initials}`),
            groupAuthors: names.flatMap((name) => name.group ?? []),
          }),
        ),
      );
      expect(
        read.map((item) => ({
          title: item.title,
          text: item.abstract,
          venue: item['container-title'] ?? item.publisher,
          names: (item.author ?? []).map((name) => [nameOf(name), name.given?.replace(/[. ]/g, '') || undefined]),
          year: item.issued?.['date-parts'][0][0],
          retracted: /Retracted/.test(item.note),
          preprint: /Preprint/.test(item.note),
        })),
      ).toEqual(
        papers.map(({ title, text, venue, names, date, flags }) => ({
          title: squeezed(title),
          text: squeezed(text),
          venue: squeezed(venue),
          names: names.map((name) => [name.family ?? group(name.group), name.initials]),
          year: date && Number(date.slice(0, 4)),
          retracted: flags.includes('retracted'),
          preprint: flags.includes('preprint'),
        })),
      );
    });
    fc.assert(whole, { seed: 5, numRuns: 300 });
  });

  it('keeps the fields of a full citation', () => {
    const doi = '10.5555/zorb_1(20)30-x';
    const url = 'https://example.org/a_b?c=1&d=%20#e';
    const fields = { venue: 'Glim & Zorb', volume: '12', issue: '3', pages: '101-9', date: '2020-03', url };
    expect(readBack([record({ ...fields, ids: { doi }, authors: ['Author JB Jr'] })])).toMatchObject([
      {
        type: 'article-journal',
        author: [{ family: 'Author', given: 'J. B.', suffix: 'Jr' }],
        'container-title': 'Glim & Zorb',
        volume: '12',
        issue: '3',
        page: '101-9',
        issued: { 'date-parts': [[2020, 3]] },
        DOI: doi,
        URL: url,
      },
    ]);
  });

  it('invents no author or date, and labels a paraphrase', () => {
    const [item] = readBack([record({ text: 'It helped.', paraphrase: true })]);
    expect([item.author, item.issued]).toEqual([undefined, undefined]);
    expect(item.abstract).toMatch(/Model-written paraphrase.*It helped\.$/);
  });
});

it('notes in RIS the exact name of a group that has commas', () => {
  const name = 'Glim, Zorb, and Fever Institute';
  expect(toRis([record({ authors: [name], groupAuthors: [name] })])).toContain(`N1  - Group author: ${name}\r\n`);
});

it('gives BibTeX entries plain, distinct keys and balanced braces', () => {
  const twins = [record({ authors: ['Müllerin A'], date: '2020' }), record({ title: '漢 }', authors: ['李 A'] })];
  const bibtex = toBibtex([...twins, ...twins]);
  const keys = [...bibtex.matchAll(/^@\w+\{(.*),$/gm)].map(([, key]) => key);
  expect(keys).toEqual(['mullerin2020zorbatin', 'anon', 'mullerin2020zorbatin-2', 'anon-2']);
  expect(bibtex.split('{').length).toBe(bibtex.split('}').length);
});
