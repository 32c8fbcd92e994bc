import { importRecords } from '$lib/server/library/import/import-records';
import { toEvidence } from '$lib/server/library/to-evidence';

/** Imports text or bytes into a list. An id is never found, and its reason is the id itself. */
export async function readFile(content, options = {}) {
  const records = [];
  const result = await importRecords(Array.isArray(content) ? content : [Buffer.from(content)], {
    store: async (batch) => (records.push(...batch), batch.length),
    lookUp: async (wanted) => wanted.map(({ pmid, doi }) => pmid ?? doi),
    ...options,
  });
  return { ...result, records, evidence: records.map(toEvidence) };
}

const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
const escapeXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const table = (separator) => ({
  head: `${['Title', 'Authors', 'Year', 'DOI', 'Abstract'].join(separator)}\n`,
  write: (p) => `${[p.title, `${p.last}, ${p.given}`, p.year, p.doi, p.abstract].map(quote).join(separator)}\n`,
});

/** For each format: what a file starts with, and how it writes `{ n, title, last, given, year, doi, abstract }`. */
export const WRITERS = {
  ris: {
    head: '',
    write: (p) =>
      `TY  - JOUR\nTI  - ${p.title}\nAU  - ${p.last}, ${p.given}\nPY  - ${p.year}\nDO  - ${p.doi}\nAB  - ${p.abstract}\nER  - \n\n`,
  },
  medline: {
    head: '',
    write: (p) =>
      `PMID- ${p.n + 1}\nDP  - ${p.year}\nTI  - ${p.title}\nAB  - ${p.abstract}\nFAU - ${p.last}, ${p.given}\nAID - ${p.doi} [doi]\n\n`,
  },
  xml: {
    head: '<?xml version="1.0"?>\n<PubmedArticleSet>\n',
    write: (p) =>
      `<PubmedArticle><PMID>${p.n + 1}</PMID><PubDate><Year>${p.year}</Year></PubDate>\n<ArticleTitle>${escapeXml(p.title)}</ArticleTitle>` +
      `<Abstract><AbstractText>${escapeXml(p.abstract)}</AbstractText></Abstract>\n<AuthorList><Author><LastName>${p.last}</LastName>` +
      `<ForeName>${p.given}</ForeName></Author></AuthorList><ArticleId IdType="doi">${escapeXml(p.doi)}</ArticleId></PubmedArticle>\n`,
  },
  bibtex: {
    head: '',
    write: (p) =>
      `@article{key${p.n},\n  title = {${p.title}},\n  author = {${p.last}, ${p.given}},\n  year = ${p.year},\n  doi = {${p.doi}},\n  abstract = {${p.abstract}}\n}\n`,
  },
  csv: table(','),
  semicolons: table(';'),
  tsv: table('\t'),
};

export const writeFile = (format, papers) => WRITERS[format].head + papers.map(WRITERS[format].write).join('');

export const madeUpPaper = (n, fields = {}) => ({
  n,
  title: `Zorvatinib in glimmer fever, part ${n}`,
  last: 'Müller-Peña',
  given: 'Zoé A',
  year: '2021',
  doi: `10.5555/made-up.${n}`,
  abstract: 'Fever fell in 40% of patients (P<0.01), at $5 a dose.',
  ...fields,
});
