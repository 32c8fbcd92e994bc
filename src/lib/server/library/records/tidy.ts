import type { LibraryIds, LibraryRecord } from '$lib/domain/library';

const DATE = /^[12]\d{3}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?(?!\d)/;

export function withoutGaps<T extends object>(object: T): T {
  const kept = {} as T;
  for (const name in object) if (object[name] !== undefined) kept[name] = object[name];
  return kept;
}

const text = (value: string | undefined): string | undefined => value?.trim() || undefined;
const date = (value: string | undefined): string | undefined => DATE.exec(value ?? '')?.[0];
const tidyIds = ({ doi, pmid, arxiv }: LibraryIds): LibraryIds =>
  withoutGaps({ doi: text(doi)?.toLowerCase(), pmid: text(pmid), arxiv: text(arxiv) });

/** One spelling for each fact, so that an unchanged record compares equal. A record with no title gives nothing. */
export function tidy(record: LibraryRecord): LibraryRecord | undefined {
  const title = text(record.title);
  if (!title) return undefined;
  const publishedAs = tidyIds(record.publishedAs ?? {});
  return withoutGaps({
    ...record,
    title,
    ids: tidyIds(record.ids),
    authors: record.authors
      .map((author) => withoutGaps({ ...author, group: text(author.group), last: text(author.last) }))
      .filter(({ last, group }) => last || group),
    subjects: [...new Set(record.subjects.flatMap((subject) => text(subject) ?? []))],
    date: date(record.date) ?? date(record.versionDate),
    versionDate: date(record.versionDate) ?? (record.kind === 'preprint' ? date(record.date) : undefined),
    withdrawn: record.withdrawn || undefined,
    retracted: record.retracted || undefined,
    publishedAs: Object.keys(publishedAs).length ? publishedAs : undefined,
  });
}
