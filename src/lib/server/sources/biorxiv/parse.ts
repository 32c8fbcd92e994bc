import { z } from 'zod';
import type { LibraryAuthor, LibraryRecord } from '$lib/domain/library';
import type { PreprintPage } from '../preprint-server';
import { readDoi } from '../records/identifiers';
import { maybeText, readEach } from '../records/lenient';
import { readName, toLibraryAuthors } from '../records/names';
import { standingOf } from '../records/standing';
import { cleanPreprintAbstract, cleanPreprintTitle } from './abstract';

const replySchema = z.object({
  messages: z.array(z.object({ status: z.string(), total: z.coerce.number().int().optional() })).min(1),
  collection: z.array(z.unknown()).default([]),
});

const given = maybeText.transform((text) => (text?.trim() === 'NA' ? '' : (text?.trim() ?? '')));
const rowSchema = z.object({
  doi: z.string(),
  title: z.string(),
  date: z.iso.date(),
  version: z.coerce.number().int().positive().catch(1),
  authors: given,
  author_corresponding: given,
  author_corresponding_institution: given,
  type: given,
  category: given,
  abstract: given,
  published: given,
});
type Row = z.infer<typeof rowSchema>;

/** Only the corresponding author has an institution, and a full given name. */
function readAuthors(row: Row): LibraryAuthor[] {
  const authors = cleanPreprintTitle(row.authors).split(';').map(readName);
  const name = cleanPreprintTitle(row.author_corresponding);
  const institution = cleanPreprintTitle(row.author_corresponding_institution);
  const lowered = name.toLowerCase();
  const namesakes = authors.filter(({ surname }) => surname && lowered.endsWith(` ${surname.toLowerCase()}`));
  const known = namesakes.find(
    ({ initials, givenNames }) => (initials ?? givenNames)?.[0]?.toLowerCase() === lowered[0],
  );
  if (known?.surname) known.givenNames = name.slice(0, -known.surname.length).trim();
  const holder = known ?? namesakes[0] ?? authors[0];
  if (holder && institution) holder.affiliations = [institution];
  return toLibraryAuthors(authors);
}

function readRow(raw: unknown, server: string): LibraryRecord | undefined {
  const row = rowSchema.safeParse(raw).data;
  const doi = readDoi(row?.doi);
  const title = row && cleanPreprintTitle(row.title);
  if (!row || !doi || !title) return undefined;
  const abstract = cleanPreprintAbstract(row.abstract);
  const flags = standingOf({ title, text: abstract, publicationTypes: [], links: [] });
  const published = readDoi(row.published);
  return {
    kind: 'preprint',
    server,
    ids: { doi },
    title,
    abstract,
    authors: readAuthors(row),
    subjects: row.category ? [row.category] : [],
    date: row.date,
    versionDate: row.date,
    version: row.version,
    withdrawn: row.type.toLowerCase() === 'withdrawn' || flags.includes('withdrawn'),
    publishedAs: published ? { doi: published } : undefined,
  };
}

/** A page of `/details`, a record a version. Throws on a 200 whose status is an error: only "no posts found" is empty. */
export function parseBiorxiv(json: string, server: string): PreprintPage {
  const { messages, collection } = replySchema.parse(JSON.parse(json));
  const { status = '', total } = messages[0] ?? {};
  if (/^no posts found/i.test(status)) return { total: 0, rows: 0, records: [] };
  if (status !== 'ok' || total === undefined) throw new Error('Not a page of preprints.');
  return { total, rows: collection.length, records: readEach(collection, (row) => readRow(row, server)) };
}
