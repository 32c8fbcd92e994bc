import { z } from 'zod';
import type { Evidence, SourceName } from '$lib/domain/evidence';
import { cleanPreprintAbstract, cleanPreprintTitle } from '../biorxiv/abstract';
import type { Page } from '../query/round';
import { identify, readDoi } from '../records/identifiers';
import { listOf, maybe, maybeText, readEach } from '../records/lenient';
import { htmlToText, oneLine } from '../records/markup';
import { authorFields, trialFields, withoutTranslationMarks, type Author } from '../records/paper';
import { standingOf } from '../records/standing';

const replySchema = z.object({
  hitCount: z.number().int(),
  nextCursorMark: maybeText,
  resultList: z.object({ result: z.array(z.unknown()) }),
});

const authorSchema = z.object({
  collectiveName: maybeText,
  fullName: maybeText,
  lastName: maybeText,
  firstName: maybeText,
  initials: maybeText,
  authorAffiliationDetailsList: maybe(z.object({ authorAffiliation: listOf(z.object({ affiliation: z.string() })) })),
});
const linkSchema = z.object({ type: z.string(), source: maybeText, id: maybeText });

const recordSchema = z.object({
  id: z.string().regex(/^[\w.-]+$/),
  source: z.string().regex(/^\w+$/),
  pmid: maybe(z.string().regex(/^\d+$/)),
  doi: maybeText,
  title: z.string(),
  abstractText: maybeText,
  authorString: maybeText,
  authorList: maybe(z.object({ author: listOf(authorSchema) })),
  journalInfo: maybe(z.object({ volume: maybeText, issue: maybeText, journal: maybe(z.object({ title: maybeText })) })),
  bookOrReportDetails: maybe(z.object({ publisher: maybeText })),
  pageInfo: maybeText,
  firstPublicationDate: maybe(z.string().regex(/^\d{4}(?:-\d\d){0,2}$/)),
  pubYear: maybe(z.string().regex(/^\d{4}$/)),
  pubTypeList: maybe(z.object({ pubType: listOf(z.string()) })),
  meshHeadingList: maybe(z.object({ meshHeading: listOf(z.object({ descriptorName: z.string() })) })),
  keywordList: maybe(z.object({ keyword: listOf(z.string()) })),
  commentCorrectionList: maybe(z.object({ commentCorrection: listOf(linkSchema) })),
  // A lite record has these in place of `journalInfo` and `pubTypeList`.
  journalTitle: maybeText,
  journalVolume: maybeText,
  issue: maybeText,
  pubType: maybeText,
});
type Result = z.infer<typeof recordSchema>;

function readAuthors({ authorList, authorString = '' }: Result): Author[] {
  if (!authorList) {
    const names = authorString.replace(/\.$/, '').split(', ');
    return names.map((surname) => ({ surname }));
  }
  return authorList.author.map(({ collectiveName, fullName, lastName, firstName, initials, ...rest }) => {
    if (collectiveName) return { group: oneLine(htmlToText(collectiveName)) };
    const affiliations = rest.authorAffiliationDetailsList?.authorAffiliation.map(({ affiliation }) => affiliation);
    return lastName ? { surname: lastName, initials, givenNames: firstName, affiliations } : { surname: fullName };
  });
}

function sourceOf(venue = ''): SourceName {
  if (/^biorxiv\b/i.test(venue)) return 'biorxiv';
  return /^medrxiv\b/i.test(venue) ? 'medrxiv' : 'europepmc';
}

function readRecord(result: Result): Evidence | undefined {
  const { journalInfo, abstractText = '' } = result;
  const venue = journalInfo?.journal?.title ?? result.journalTitle ?? result.bookOrReportDetails?.publisher;
  const source = sourceOf(venue);
  const coded = source !== 'europepmc';
  const title = coded ? cleanPreprintTitle(result.title) : oneLine(htmlToText(result.title));
  if (!title) return undefined;

  const text = coded ? cleanPreprintAbstract(abstractText) : htmlToText(abstractText);
  const ids = { pmid: result.pmid, doi: readDoi(result.doi) };
  const publicationTypes = result.pubTypeList?.pubType ?? result.pubType?.split('; ') ?? [];
  const links = result.commentCorrectionList?.commentCorrection ?? [];
  const flags = standingOf({ title, text, doi: ids.doi, publicationTypes, links: links.map(({ type }) => type) });
  if ((coded || result.source === 'PPR') && !flags.includes('preprint')) flags.unshift('preprint');
  const paper = links.find((link) => link.source === 'MED' && /^(?:Preprint of|Update in)$/i.test(link.type));
  return {
    ...(identify(ids) ?? {
      id: `europepmc:${result.id}`,
      url: `https://europepmc.org/article/${result.source}/${result.id}`,
    }),
    source,
    ...trialFields(ids, title, text),
    title: withoutTranslationMarks(title),
    ...authorFields(readAuthors(result)),
    venue: venue && htmlToText(venue),
    volume: journalInfo?.volume ?? result.journalVolume,
    issue: journalInfo?.issue ?? result.issue,
    pages: result.pageInfo,
    date: result.firstPublicationDate ?? result.pubYear,
    text,
    flags,
    relevance: 0,
    publicationTypes,
    mesh: result.meshHeadingList?.meshHeading.map(({ descriptorName }) => descriptorName),
    publishedAs: flags.includes('preprint') && paper?.id ? { pmid: paper.id } : undefined,
  };
}

export interface EuropePmcPaper {
  record: Evidence;
  authors: Author[];
  keywords: string[];
}

function readPaper(raw: unknown): EuropePmcPaper | undefined {
  const result = recordSchema.safeParse(raw).data;
  const record = result && readRecord(result);
  return record && { record, authors: readAuthors(result), keywords: result.keywordList?.keyword ?? [] };
}

/** Throws on the 200 that holds only a version or an error code: a true empty has a count of 0. */
export function parseEuropePmcInFull(json: string): {
  hits: number;
  rows: number;
  cursor?: string;
  papers: EuropePmcPaper[];
} {
  const { hitCount, nextCursorMark, resultList } = replySchema.parse(JSON.parse(json));
  const rows = resultList.result.length;
  if (hitCount > 0 && !rows) throw new Error('Hits were counted but not sent.');
  return { hits: hitCount, rows, cursor: nextCursorMark, papers: readEach(resultList.result, readPaper) };
}

export function parseEuropePmc(json: string): Page {
  const { hits, papers } = parseEuropePmcInFull(json);
  return { hits, records: papers.map(({ record }) => record) };
}
