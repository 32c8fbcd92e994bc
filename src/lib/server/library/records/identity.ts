import { createHash } from 'node:crypto';
import type { LibraryEntry, LibraryIds, LibraryRecord } from '$lib/domain/library';
import { isPreprintDoi } from '$lib/server/sources/records/identifiers';
import { fold } from '../text/words';

/** Each server's way of writing a version. Elsewhere an ending such as ".2" belongs to the DOI. */
const VERSIONED_DOIS = [
  /^(10\.(?:21203|22541|32388)\/.+)\/v(\d{1,3})$/,
  /^(10\.(?:20944|26434|36227)\/.+)[.-]v(\d{1,3})$/,
  /^(10\.21203\/rs\.[12]\.\d+)\.v(\d{1,3})$/,
  /^(10\.12688\/[a-z0-9]+\.[\d-]+)\.v?(\d{1,3})$/,
  /^(10\.(?:7287|1101|64898|48550)\/.+\d)v(\d{1,3})$/,
  /^(10\.312\d\d\/.+)_v(\d{1,3})$/,
];
const ARXIV_DOI = '10.48550/arxiv.';
const ID_KINDS = ['doi', 'pmid', 'arxiv'] as const;
/** PostgreSQL refuses to index a much longer one. */
export const LONGEST_KEY = 500;
const STANDING = /^\W{0,2}(?:withdrawn|retracted)(?: article)?\s?[:\]]/i;

function splitDoi(doi: string): { work: string; version?: number } {
  for (const pattern of VERSIONED_DOIS) {
    const [, work, version] = pattern.exec(doi) ?? [];
    if (work) return { work, version: Number(version) };
  }
  return { work: doi };
}

/** The ids that all of a preprint's versions share. */
export function workIds({ doi, pmid, arxiv }: LibraryIds): LibraryIds {
  const work = doi && splitDoi(doi.toLowerCase()).work;
  if (work?.startsWith(ARXIV_DOI)) return { pmid, arxiv: work.slice(ARXIV_DOI.length) };
  return { doi: work, pmid, arxiv: arxiv?.toLowerCase().replace(/v\d{1,3}$/, '') };
}

export function versionOf({ version, ids }: LibraryRecord): number | undefined {
  const inArxivId = /v(\d{1,3})$/.exec(ids.arxiv ?? '')?.[1];
  return version ?? (inArxivId ? Number(inArxivId) : splitDoi(ids.doi ?? '').version);
}

export const isPreprint = ({ kind, ids, publicationTypes }: LibraryRecord): boolean =>
  kind === 'preprint' || isPreprintDoi(ids.doi) || Boolean(publicationTypes?.some((type) => /^preprint$/i.test(type)));

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 20);

function workKey(record: LibraryRecord): string {
  const [author] = record.authors;
  // The last word alone, since sources disagree on where "van der" belongs.
  const surname = (author?.group ?? author?.last ?? '').split(/[\s-]/).at(-1) ?? '';
  const title = fold(record.title.replace(STANDING, '')) || record.title;
  const when = isPreprint(record) ? 'preprint' : record.date?.slice(0, 4);
  return `work:${digest([title, fold(surname), when].join('|'))}`;
}

/** The keys under which a stored copy of a record may be found, the surest first. */
export function identityKeys(record: LibraryRecord): string[] {
  const ids = workIds(record.ids);
  return [
    ...ID_KINDS.flatMap((kind) => (ids[kind] ? `${kind}:${ids[kind]}`.slice(0, LONGEST_KEY) : [])),
    workKey(record),
  ];
}

/** The same in every library, so a feed's ids outlive even the data folder. */
export function entryId(record: LibraryRecord): string {
  const keys = identityKeys(record);
  return digest((keys.length > 1 ? keys.slice(0, -1) : [...keys, ...particulars(record)]).join('|'));
}

export function compareIds(first: LibraryIds, second: LibraryIds): 'same' | 'conflict' | 'unknown' {
  const [a, b] = [workIds(first), workIds(second)];
  const shared = ID_KINDS.filter((kind) => a[kind] && b[kind]);
  if (shared.some((kind) => a[kind] !== b[kind])) return 'conflict';
  return shared.length ? 'same' : 'unknown';
}

/** What tells apart two papers of one title and year, such as two letters headed "Reply". */
function particulars({ volume, pages, authors, venue, abstract }: LibraryRecord): string[] {
  const unsigned = authors.length ? ['', ''] : [venue, abstract];
  return [volume, pages?.split(/\p{Pd}/u)[0], ...unsigned].map((text) => fold(text ?? ''));
}

/** Whether a record is a copy or a version of an entry with which it shares one of its `identityKeys`. */
export function isSameWork(entry: LibraryEntry, record: LibraryRecord): boolean {
  const postings = [entry, ...(entry.alsoAt ?? [])];
  const verdicts = postings.map(({ ids }) => compareIds(ids, record.ids));
  if (verdicts.includes('same')) return true;
  if (verdicts.includes('conflict')) return isOnAnotherServer(entry, record);
  const theirs = particulars(record);
  return particulars(entry).every((ours, index) => !ours || !theirs[index] || ours === theirs[index]);
}

/** Each server gives its own DOI, so only there do two DOIs not mean two papers. */
function isOnAnotherServer(entry: LibraryEntry, record: LibraryRecord): boolean {
  const keys = identityKeys(record);
  return (
    record.kind === 'preprint' &&
    record.authors.length > 0 &&
    [entry, ...(entry.alsoAt ?? [])].every(
      ({ server, ids }) =>
        server &&
        record.server &&
        fold(server) !== fold(record.server) &&
        !(ids.pmid && record.ids.pmid) &&
        !keys.includes(`doi:${workIds(ids).doi}`),
    )
  );
}
