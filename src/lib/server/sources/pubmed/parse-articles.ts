import type { Evidence } from '$lib/domain/evidence';
import { pubmedUrl, readDoi } from '../records/identifiers';
import { xmlToText } from '../records/markup';
import { authorFields, trialFields, withoutTranslationMarks, type Author } from '../records/paper';
import { standingOf } from '../records/standing';
import { readMedlineDate } from './dates';
import { all, attribute, first, scan } from './xml-elements';

export interface PubmedArticles {
  records: Evidence[];
  /** The records that could not be read, each with the offset in the text at which it starts. */
  skipped: { offset: number; reason: string }[];
  /** False for text that is cut short, or is not a set of PubMed records at all. */
  complete: boolean;
}

const textOf = (xml: string, name: string): string | undefined => xmlToText(first(xml, name)) || undefined;
const textsOf = (xml: string, name: string): string[] => all(xml, name).map(({ inner }) => xmlToText(inner));

function readTitle(xml: string): string | undefined {
  const titles = ['ArticleTitle', 'VernacularTitle', 'BookTitle'];
  for (const name of titles) {
    const title = textOf(xml, name);
    if (title && !/^\[Not Available\]\.?$/i.test(title)) return withoutTranslationMarks(title);
  }
  return textOf(xml, 'ArticleTitle');
}

function readAbstract(xml: string): string {
  const sections = all(first(xml, 'Abstract') || englishOtherAbstract(xml), 'AbstractText').map((section) => {
    const label = xmlToText(attribute(section, 'Label') ?? '').toUpperCase();
    const body = xmlToText(section.inner);
    return body && label && label !== 'UNLABELLED' ? `${label.replace(/:$/, '')}: ${body}` : body;
  });
  return sections.filter(Boolean).join('\n');
}

function englishOtherAbstract(xml: string): string {
  return all(xml, 'OtherAbstract').find((other) => (attribute(other, 'Language') ?? 'eng') === 'eng')?.inner ?? '';
}

/** A chapter's own authors come after those of its book, whose editors are no authors. */
function authorElements(xml: string): string[] {
  const list = all(xml, 'AuthorList').findLast((authors) => attribute(authors, 'Type') !== 'editors');
  return all(list?.inner ?? '', 'Author').flatMap((author) =>
    attribute(author, 'ValidYN') === 'N' ? [] : author.inner,
  );
}

function readAuthor(xml: string): Author {
  const surname = textOf(xml, 'LastName');
  if (!surname) return { group: textOf(xml, 'CollectiveName') };
  const initials = textOf(xml, 'Initials');
  return { surname, initials, givenNames: initials ? undefined : textOf(xml, 'ForeName') };
}

/** One article's authors with their given names and affiliations, which a search has no use for. */
export function readAuthorsInFull(article: string): Author[] {
  return authorElements(article).map((xml) => ({
    ...readAuthor(xml),
    givenNames: textOf(xml, 'ForeName'),
    affiliations: textsOf(xml, 'Affiliation'),
  }));
}

function readDate(xml: string): string | undefined {
  const written = first(xml, 'ContributionDate') || first(xml, 'PubDate') || first(xml, 'ArticleDate');
  return readMedlineDate(written.replace(/<[^<>]*>/g, ' '));
}

function readOwnDoi(xml: string): string | undefined {
  const listed = all(xml, 'ArticleId').find((id) => attribute(id, 'IdType') === 'doi');
  const own = listed ?? findLocation(xml, 'doi');
  return own && readDoi(xmlToText(own.inner));
}

function findLocation(xml: string, type: string): { inner: string } | undefined {
  return all(xml, 'ELocationID').find((id) => attribute(id, 'EIdType') === type && attribute(id, 'ValidYN') !== 'N');
}

/** Ids in a list of references belong to other papers. */
function withoutReferences(xml: string): string {
  const [start, end] = [xml.indexOf('<ReferenceList'), xml.lastIndexOf('</ReferenceList>')];
  return start < 0 ? xml : xml.slice(0, start) + (end > start ? xml.slice(end) : '');
}

/** Gives the record, or the reason why there is none. */
function readArticle(whole: string): Evidence | string {
  const xml = withoutReferences(whole);
  const corrections = first(xml, 'CommentsCorrectionsList');
  const pmid = textOf(corrections ? xml.replace(corrections, '') : xml, 'PMID');
  if (!pmid || !/^\d+$/.test(pmid)) return 'The record has no PMID.';
  const title = readTitle(xml);
  if (!title) return 'The record has no title.';

  const text = readAbstract(xml);
  const doi = readOwnDoi(xml);
  const journal = first(xml, 'Journal');
  const publicationTypes = textsOf(xml, 'PublicationType');
  const links = all(corrections, 'CommentsCorrections').map((link) => ({
    type: attribute(link, 'RefType') ?? '',
    xml: link.inner,
  }));
  const flags = standingOf({ title, text, doi, publicationTypes, links: links.map(({ type }) => type) });
  const paper = flags.includes('preprint') ? links.find(({ type }) => type === 'UpdateIn')?.xml : undefined;
  const book = journal ? undefined : textOf(xml, 'BookTitle');
  return {
    id: `pmid:${pmid}`,
    source: 'pubmed',
    ...trialFields({ pmid, doi }, first(xml, 'DataBankList'), title, text),
    title,
    url: pubmedUrl(pmid),
    ...authorFields(authorElements(xml).map(readAuthor)),
    venue: textOf(journal, 'Title') ?? (book === title ? textOf(xml, 'PublisherName') : book),
    volume: textOf(journal, 'Volume'),
    issue: textOf(journal, 'Issue'),
    pages: textOf(xml, 'MedlinePgn') ?? textOf(xml, 'StartPage'),
    date: readDate(xml),
    text,
    flags,
    relevance: 0,
    publicationTypes,
    mesh: textsOf(first(xml, 'MeshHeadingList'), 'DescriptorName'),
    publishedAs: paper
      ? { pmid: textOf(paper, 'PMID'), doi: readDoi(textOf(paper, 'RefSource'))?.replace(/\.$/, '') }
      : undefined,
  };
}

/** Reads PubMed XML, from `efetch` or from a file. It never throws: a broken record costs that record alone. */
export function parsePubmedXml(xml: string): PubmedArticles {
  const elements = [...scan(xml, 'PubmedArticle'), ...scan(xml, 'PubmedBookArticle')].sort((a, b) => a.at - b.at);
  const articles: PubmedArticles = {
    records: [],
    skipped: [],
    complete: scan(xml, 'PubmedArticleSet').next().value?.inner !== undefined,
  };
  for (const { at, inner } of elements) {
    const record = inner === undefined ? 'The record is cut short.' : readArticle(inner);
    if (typeof record === 'string') articles.skipped.push({ offset: at, reason: record });
    else articles.records.push(record);
  }
  return articles;
}
