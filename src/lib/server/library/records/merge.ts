import type { LibraryEntry, LibraryRecord } from '$lib/domain/library';
import { compareIds, versionOf } from './identity';
import { withoutGaps } from './tidy';

/** An entry after another copy or version of it has arrived. */
export function merge(entry: LibraryEntry, record: LibraryRecord): LibraryEntry {
  const elsewhere = isElsewhere(entry, record);
  const order = compareVersions(record, entry, elsewhere);
  const [newer, older] = order > 0 ? [record, entry] : [entry, record];
  const sameVersion = order === 0 && !elsewhere;
  // The text and the ids travel together, so that a quote can be checked at the entry's link.
  const { server, ids } = older;
  const alsoAt = (entry.alsoAt ?? []).filter((other) => compareIds(other.ids, newer.ids) !== 'same');
  if (elsewhere && !alsoAt.some((other) => compareIds(other.ids, ids) === 'same')) alsoAt.push({ server, ids });

  return withoutGaps({
    ...older,
    ...withoutGaps(newer),
    ...(elsewhere && { url: newer.url, venue: newer.venue, version: newer.version }),
    id: entry.id,
    ids: elsewhere ? newer.ids : { ...older.ids, ...newer.ids },
    alsoAt: alsoAt.length ? alsoAt : undefined,
    abstract: newer.abstract || older.abstract,
    authors: newer.authors.length ? newer.authors : older.authors,
    subjects: newer.subjects.length ? newer.subjects : older.subjects,
    date: firstDate(entry, record),
    // A later version may reinstate a preprint; nothing undoes a retraction.
    withdrawn: newer.withdrawn || (sameVersion && older.withdrawn) || undefined,
    retracted: newer.retracted || older.retracted,
    publishedAs: (newer.publishedAs || older.publishedAs) && { ...older.publishedAs, ...newer.publishedAs },
  });
}

function isElsewhere(entry: LibraryEntry, record: LibraryRecord): boolean {
  const verdict = compareIds(entry.ids, record.ids);
  if (verdict !== 'unknown') return verdict === 'conflict';
  return Boolean(entry.server && record.server && entry.server !== record.server);
}

/** Above 0 where `a` is the later. A server's own text outranks a copy from a user's file. */
function compareVersions(a: LibraryRecord, b: LibraryRecord, elsewhere: boolean): number {
  if (a.kind !== b.kind) return a.kind === 'preprint' ? 1 : -1;
  const [versionA, versionB] = [versionOf(a), versionOf(b)];
  if (!elsewhere && versionA && versionB) return versionA - versionB;
  return a.versionDate && b.versionDate ? a.versionDate.localeCompare(b.versionDate) : 0;
}

function firstDate(entry: LibraryRecord, record: LibraryRecord): string | undefined {
  const [a, b] = [entry.date, record.date];
  if (!a || !b) return a ?? b;
  if (entry.kind !== record.kind) return entry.kind === 'preprint' ? a : b;
  if (entry.kind === 'imported') return a;
  if (a.startsWith(b) || b.startsWith(a)) return a.length > b.length ? a : b;
  return a < b ? a : b;
}
