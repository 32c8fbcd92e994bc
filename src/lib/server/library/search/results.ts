import {
  authorName,
  authorQuery,
  type LibraryEntry,
  type LibraryHit,
  type LibraryResults,
  type LibrarySort,
} from '$lib/domain/library';
import { identify } from '$lib/server/sources/records/identifiers';
import type { Library } from '../library';
import type { Match } from '../query/match';
import { versionOf } from '../records/identity';
import { linkOf, toEvidence } from '../to-evidence';
import { excerpt, highlight, isWantedAuthor } from './highlight';
import { MOST_RANKED } from './search';

const PAGE_SIZE = 20;
const LAST_PAGE = MOST_RANKED / PAGE_SIZE;

export interface PageRequest {
  query: string;
  sort: LibrarySort;
  page: number;
}

/** An address that has been edited by hand still gives a page. */
export function readPageRequest(parameters: URLSearchParams): PageRequest {
  return {
    query: parameters.get('q') ?? '',
    sort: parameters.get('sort') === 'relevance' ? 'relevance' : 'newest',
    page: Math.min(LAST_PAGE, Math.max(1, Math.floor(Number(parameters.get('page'))) || 1)),
  };
}

/** A page past the end gives the last one. */
export async function resultsPage(
  library: Library,
  { query, sort, page }: PageRequest,
  questionAbout: (entry: LibraryEntry) => string,
): Promise<LibraryResults> {
  const offset = (page - 1) * PAGE_SIZE;
  const browsing = !query.trim();
  const found = await library.search(query, { sort: browsing ? 'newest' : sort, limit: PAGE_SIZE, offset });
  const lastPage = Math.max(1, Math.ceil(found.total / PAGE_SIZE));
  if (page > lastPage) return resultsPage(library, { query, sort, page: lastPage }, questionAbout);
  return {
    hits: found.entries.map((entry) => ({ ...hitOf(entry, found.match), question: questionAbout(entry) })),
    details: found.details,
    ...(browsing ? { total: await library.count(), more: false } : { total: found.total, more: found.more }),
    page,
    first: offset + 1,
    hasNext: page < LAST_PAGE && (found.more || page < lastPage),
  };
}

function hitOf(entry: LibraryEntry, match: Match): Omit<LibraryHit, 'question'> {
  const { url, venue, date, flags } = toEvidence(entry);
  const abstract = highlight(entry.abstract, 'abstract', match);
  const short = excerpt(abstract);
  const affiliations = new Set(entry.authors.flatMap((author) => author.affiliations ?? []));
  const links = [
    { label: 'Published version', url: identify(entry.publishedAs ?? {})?.url },
    ...(entry.alsoAt ?? []).map(({ server, ids }) => ({ label: `Also on ${server}`, url: linkOf({ ids }) })),
  ];
  return {
    id: entry.id,
    title: highlight(entry.title, 'title', match),
    url,
    authors: entry.authors.map((author) => ({
      name: authorName(author),
      query: authorQuery(author),
      mark: isWantedAuthor(author, match),
    })),
    venue,
    date,
    version: versionOf(entry),
    flags,
    excerpt: short,
    abstract: short.map(({ text }) => text).join('') === entry.abstract ? undefined : abstract,
    affiliations: [...affiliations].map((text) => highlight(text, 'affiliation', match)),
    subjects: entry.subjects,
    links: links.flatMap(({ label, url }) => (url ? { label, url } : [])),
  };
}
