import type { Evidence } from '$lib/domain/evidence';
import type { LibraryRecord } from '$lib/domain/library';
import { toLibraryAuthors } from '$lib/server/sources/records/names';
import type { Author } from '$lib/server/sources/records/paper';

/** A record has no field for this notice, but `toEvidence` reads it among the types. */
const CONCERN = 'Expression of concern in';

export type Paper = Omit<Evidence, 'id' | 'source' | 'authors' | 'relevance'>;

/** A paper as a source's parser reads it, with its authors in full, as the library keeps it. */
export function fromEvidence(paper: Paper, authors: Author[], keywords: string[] = []): LibraryRecord {
  const { title, text, date, flags, venue, volume, issue, pages, url, publishedAs } = paper;
  return {
    kind: 'imported',
    ids: { pmid: paper.ids.pmid, doi: paper.ids.doi },
    title: title.normalize(),
    abstract: text.normalize(),
    authors: toLibraryAuthors(authors),
    subjects: [...(paper.mesh ?? []), ...keywords],
    date,
    retracted: flags.includes('retracted'),
    withdrawn: flags.includes('withdrawn'),
    publishedAs,
    venue,
    volume,
    issue,
    pages,
    url,
    publicationTypes: [...(paper.publicationTypes ?? []), ...(flags.includes('concern') ? [CONCERN] : [])],
  };
}
