import { expect, it } from 'vitest';
import { readMedlineDate } from './dates';
import { parsePubmedXml } from './parse-articles';

const set = (...records) => `<PubmedArticleSet>${records.join('')}</PubmedArticleSet>`;
const article = (pmid, inner = '') =>
  `<PubmedArticle><PMID Version="1">${pmid}</PMID><ArticleTitle>On <i>zorbamine</i> use</ArticleTitle>${inner}</PubmedArticle>`;
const read = (inner) => parsePubmedXml(set(article(1, inner))).records[0];

it('keeps every labelled part and an exponent', () => {
  const parts = { Aim: 'Why.', METHODS: '5 mg/m<sup>2</sup> daily.', RESULTS: 'P&lt;0.01.', CONCLUSIONS: 'So.' };
  const xml = Object.entries(parts).map(([label, text]) => `<AbstractText Label="${label}">${text}</AbstractText>`);
  expect(read(`<Abstract>${xml.join('')}<AbstractText Label="EMPTY"/></Abstract>`)).toMatchObject({
    title: 'On zorbamine use',
    text: 'AIM: Why.\nMETHODS: 5 mg/m² daily.\nRESULTS: P<0.01.\nCONCLUSIONS: So.',
  });
});

it("gives a book its own ids, a vague date's year, and its page as text", () => {
  const book = `<PubmedBookArticle><BookDocument><PMID>7</PMID><Book><BookTitle>Pox</BookTitle>
    <PubDate><MedlineDate>1998 Nov-Dec</MedlineDate></PubDate>
    <AuthorList Type="editors"><Author><LastName>Editor</LastName></Author></AuthorList></Book>
    <Pagination><MedlinePgn>12e3</MedlinePgn></Pagination><ReferenceList><Reference><ArticleIdList>
    <ArticleId IdType="pubmed">8</ArticleId><ArticleId IdType="doi">10.5555/cited</ArticleId>
    </ArticleIdList></Reference></ReferenceList></BookDocument></PubmedBookArticle>`;
  const [record] = parsePubmedXml(set(book)).records;
  expect(record).toMatchObject({ title: 'Pox', date: '1998', pages: '12e3', authors: [] });
  expect(record.ids).toEqual({ pmid: '7' });
});

it('names a trial as its own only where there is one', () => {
  const naming = (text) => read(`<Abstract><AbstractText>${text}</AbstractText></Abstract>`);
  expect(naming('NCT00000001 (nct 00000001)').ids.nct).toBe('NCT00000001');
  expect(naming('NCT00000001, NCT00000002')).toMatchObject({
    ids: { nct: undefined },
    trialIds: ['NCT00000001', 'NCT00000002'],
  });
});

it('links a preprint to its paper', () => {
  const xml = `<PublicationType>Preprint</PublicationType><CommentsCorrectionsList><CommentsCorrections RefType="UpdateIn">
    <RefSource>J Pox. doi: 10.5555/Pox.1.</RefSource><PMID>9</PMID></CommentsCorrections></CommentsCorrectionsList>`;
  expect(read(xml)).toMatchObject({
    id: 'pmid:1',
    flags: ['preprint'],
    publishedAs: { pmid: '9', doi: '10.5555/pox.1' },
  });
});

it('loses only the broken records, and says where they are', () => {
  const xml = set('<PubmedArticle><PMID>1</PMID>', article(2), article('x'), article(4));
  const { records, skipped, complete } = parsePubmedXml(xml);
  expect(records.map(({ id }) => id)).toEqual(['pmid:2', 'pmid:4']);
  expect(skipped).toEqual([
    { offset: 18, reason: 'The record is cut short.' },
    { offset: xml.indexOf(article('x')), reason: 'The record has no PMID.' },
  ]);
  expect([complete, parsePubmedXml(xml.slice(0, -30)).complete]).toEqual([true, false]);
});

it.each([
  ['2019 May 7', '2019-05-07'],
  ['2019 05', '2019-05'],
  ['2019 May 7-14', '2019-05'],
  ['1998 Dec-1999 Jan', '1998'],
  ['Winter 2001', '2001'],
  ['', undefined],
])('reads the date "%s"', (text, date) => expect(readMedlineDate(text)).toBe(date));
