import { stripVTControlCharacters } from 'node:util';
import type { LibraryRecord } from '$lib/domain/library';
import { htmlToText, oneLine } from '$lib/server/sources/records/markup';
import { mendMojibake } from '$lib/server/sources/records/mojibake';
import { withoutTranslationMarks, type Author } from '$lib/server/sources/records/paper';
import { standingOf } from '$lib/server/sources/records/standing';
import { fromEvidence } from '../from-evidence';
import { readDate } from './dates';
import type { Citation } from './formats/format';
import { cleanDoi, cleanPmid } from './identifiers';

const UNUSUAL = /[^\n -~]/;
const SECTION_START = /(?<=[.?!)\]%]) (?=[A-Z]{4}[A-Z ,&/-]{0,50}: )/g;
const SPREADSHEET_NUMBER = /^\d+\.0$|^\d(?:\.\d+)?E\+\d+$/;
const NO_ABSTRACT = /^\[?no abstract(?: available)?\.?\]?$/i;
/** Only a line of its own: a note may also cite another paper. */
const NOTED_PMID = /^(?:PMID|PUBMED):? ?(\d+)\b/im;
const NOTED_DOI = /^DOI: ?(\S+)/im;

function plain(text = ''): string {
  if (!UNUSUAL.test(text)) return htmlToText(text);
  return htmlToText(mendMojibake(stripVTControlCharacters(text)).replace(/[^\P{Cc}\s]/gu, '')).normalize();
}

const line = (text?: string): string | undefined => (text && oneLine(plain(text))) || undefined;
const lines = (texts: string[] = []): string[] => [...new Set(texts.flatMap((text) => line(text) ?? []))];
const count = (text?: string): string | undefined =>
  line(text?.normalize('NFKC'))?.replace(SPREADSHEET_NUMBER, (number) => String(Number(number)));

function cleanAuthor({ group, surname, givenNames, initials, affiliations }: Author): Author {
  return {
    group: line(group),
    surname: line(surname),
    givenNames: line(givenNames),
    initials,
    affiliations: affiliations && lines(affiliations),
  };
}

function readIds({ pmid, doi, urls = [], notes = '' }: Citation): { pmid?: string; doi?: string } {
  const linkTo = (host: RegExp) => urls.find((url) => host.test(url));
  return {
    pmid: cleanPmid(pmid) ?? cleanPmid(NOTED_PMID.exec(notes)?.[1]) ?? cleanPmid(linkTo(/ncbi\.nlm\.nih\.gov/)),
    doi:
      cleanDoi(doi) ?? cleanDoi(linkTo(/^(?:https?:\/\/)?(?:dx\.)?doi\.org\//)) ?? cleanDoi(NOTED_DOI.exec(notes)?.[1]),
  };
}

function readPages({ firstPage, lastPage }: Citation): string | undefined {
  const pages = new Set([count(firstPage), count(lastPage)].filter(Boolean));
  return [...pages].join('-').replace(/ ?\p{Pd}+ ?/gu, '-') || undefined;
}

/** Cleans a file's fields into a record, whose title is empty if the file gave none. */
export function toRecord(citation: Citation): LibraryRecord {
  const title = withoutTranslationMarks(line(citation.title) ?? '');
  const text = plain(citation.abstract).replace(NO_ABSTRACT, '').replace(SECTION_START, '\n');
  const ids = readIds(citation);
  const publicationTypes = lines(citation.types);
  const authors = (citation.authors ?? []).map(cleanAuthor);
  // Most formats do not say whose each address is.
  if (authors[0] && !authors.some(({ affiliations }) => affiliations))
    authors[0].affiliations = lines(citation.affiliations);
  const paper = {
    ids,
    title,
    text,
    url: citation.urls?.find((url) => /^https?:\/\/\S+$/.test(url)),
    venue: line(citation.venue),
    volume: count(citation.volume),
    issue: count(citation.issue),
    pages: readPages(citation),
    date: readDate(citation.year, citation.date),
    flags: standingOf({ title, text, doi: ids.doi, publicationTypes, links: citation.notices ?? [] }),
    publicationTypes,
  };
  return fromEvidence(paper, authors, lines(citation.keywords));
}
