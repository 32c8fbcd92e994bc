import type { LibraryRecord } from '$lib/domain/library';
import type { PreprintPage } from '../preprint-server';
import { all, attribute, first, scan } from '../pubmed/xml-elements';
import { readDoi } from '../records/identifiers';
import { readEach } from '../records/lenient';
import { xmlToText } from '../records/markup';
import { mendMojibake } from '../records/mojibake';
import { readName, toLibraryAuthors } from '../records/names';
import { standingOf } from '../records/standing';

/** New ids are like 2401.01234v2, and old ones like q-bio/0401001v1. */
const ENTRY_ID = /\/abs\/(.+?)(?:v(\d+))?$/;
const WITHDRAWN_NOTE = /^withdrawn\b|\b(?:paper|article|manuscript|submission|preprint) (?:has been|is|was) withdrawn/i;

const textOf = (xml: string, name: string): string => mendMojibake(xmlToText(first(xml, name)));

function readEntry(xml: string): LibraryRecord | undefined {
  const [, id, version] = ENTRY_ID.exec(textOf(xml, 'id')) ?? [];
  const title = textOf(xml, 'title');
  if (!id || !title) return undefined;
  const abstract = textOf(xml, 'summary');
  const flags = standingOf({ title, text: abstract, publicationTypes: [], links: [] });
  const authors = all(xml, 'author').map(({ inner }) => ({
    ...readName(textOf(inner, 'name')),
    affiliations: all(inner, 'arxiv:affiliation').map((affiliation) => xmlToText(affiliation.inner)),
  }));
  const published = readDoi(textOf(xml, 'arxiv:doi'));
  return {
    kind: 'preprint',
    server: 'arXiv',
    ids: { arxiv: id },
    title,
    abstract,
    authors: toLibraryAuthors(authors),
    subjects: [...scan(xml, 'category')].flatMap((category) => attribute(category, 'term') ?? []),
    date: textOf(xml, 'published').slice(0, 10),
    versionDate: textOf(xml, 'updated').slice(0, 10),
    version: Number(version ?? 1),
    withdrawn: flags.includes('withdrawn') || WITHDRAWN_NOTE.test(textOf(xml, 'arxiv:comment')),
    publishedAs: published ? { doi: published } : undefined,
  };
}

/** Throws on a feed that is cut short, and on an error, which arXiv sends as a feed of one entry with no paper's id. */
export function parseArxiv(xml: string): PreprintPage {
  const feed = first(xml, 'feed');
  const total = textOf(feed, 'opensearch:totalResults');
  if (!/^\d+$/.test(total)) throw new Error('Not a feed of results.');
  const entries = all(feed, 'entry').map(({ inner }) => inner);
  if (Number(total) > 0 && !entries.length) throw new Error('Results were counted but not sent.');
  return { total: Number(total), rows: entries.length, records: readEach(entries, readEntry) };
}
