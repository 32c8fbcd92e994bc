import type { Evidence, Flag } from '$lib/domain/evidence';
import type { LibraryRecord } from '$lib/domain/library';
import { webUrl } from '$lib/domain/links';
import { identify } from '$lib/server/sources/records/identifiers';
import { authorFields, trialFields } from '$lib/server/sources/records/paper';
import { standingOf } from '$lib/server/sources/records/standing';
import { entryId, isPreprint } from './records/identity';

export function linkOf({ ids, url }: Pick<LibraryRecord, 'ids' | 'url'>): string | undefined {
  return identify(ids)?.url ?? webUrl(url) ?? (ids.arxiv && webUrl(`https://arxiv.org/abs/${ids.arxiv}`));
}

export function toEvidence(record: LibraryRecord): Evidence {
  const { title, abstract: text, publicationTypes, volume, issue, pages, date, publishedAs } = record;
  const { pmid, arxiv } = record.ids;
  const doi = record.ids.doi?.toLowerCase();
  const known = identify({ pmid, doi });
  const flags = new Set<Flag>(standingOf({ title, text, doi, publicationTypes: publicationTypes ?? [], links: [] }));
  if (isPreprint(record) || (arxiv && !known)) flags.add('preprint');
  if (record.retracted) flags.add('retracted');
  if (record.withdrawn) flags.add('withdrawn');
  const authors = record.authors.map(({ group, last, given }) => ({
    group,
    surname: last,
    givenNames: given,
    initials: given && /^\p{Lu}{1,3}$/u.test(given) ? given : undefined,
  }));

  return {
    id: known?.id ?? `library:${entryId(record)}`,
    source: 'library',
    ...trialFields({ pmid, doi }, title, text),
    title,
    url: linkOf(record),
    ...authorFields(authors),
    venue: record.venue ?? record.server,
    volume,
    issue,
    pages,
    date,
    text,
    flags: [...flags],
    relevance: 0,
    publicationTypes,
    publishedAs,
  };
}
