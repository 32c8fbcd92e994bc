/**
 * The headers of PubMed, Embase, Scopus, Web of Science, Zotero, Cochrane, Rayyan and Covidence, and those that people
 * type, in lower case without spaces or punctuation. Where a table has several for one field, the earlier wins.
 */
export const COLUMNS = {
  title:
    'title articletitle documenttitle primarytitle papertitle studytitle itemtitle ti t1 titel titre titulo titles',
  abstract: 'abstract abstractnote abstracttext notesabstract ab n2 summary abstracts resumen resume zusammenfassung',
  authors:
    'authorfullnames authors author authornames authorlist af au a1 creators autoren auteurs autores firstauthor',
  groups: 'groupauthors corporateauthor ca',
  venue:
    'sourcetitle journal journalbook publicationtitle journaltitle journalname secondarytitle so source venue publication',
  volume: 'volume vol vl',
  issue: 'issue is',
  firstPage: 'pages pagestart firstpage startpage bp artno articlenumber',
  lastPage: 'pageend lastpage endpage ep',
  year: 'publicationyear year pubyear publishedyear yearpublished yearofpublication py jahr annee ano',
  date: 'dateofpublication publicationdate pubdate date published publishedmonth pd',
  citation: 'citation',
  pmid: 'pmid pubmedid medlinepmid pubmed pm pmids',
  doi: 'doi di dois doilink doiurl digitalobjectidentifier',
  url: 'url link fulltextlink',
  notes: 'extra',
  types: 'publicationtype documenttype itemtype dt',
  mesh: 'meshterms mesh',
  keywords: 'authorkeywords keywords manualtags tags de',
  affiliations: 'affiliations affiliation authoraddresses authoraddress addresses c1',
};
export type Column = keyof typeof COLUMNS;

const squash = (header: string): string =>
  header
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\(s\)|[^a-z\d]/g, '');

/** For each field that a header row has, the places of its columns, best first. */
export function findColumns(header: string[]): Map<Column, number[]> {
  const squashed = header.map(squash);
  const columns = new Map<Column, number[]>();
  for (const [column, names] of Object.entries(COLUMNS)) {
    const places = names.split(' ').map((name) => squashed.indexOf(name));
    if (places.some((place) => place >= 0)) {
      columns.set(
        column as Column,
        places.filter((place) => place >= 0),
      );
    }
  }
  return columns;
}
