import { XMLBuilder } from 'fast-xml-parser';
import { FLAG_LABELS } from '$lib/domain/labels';
import { authorName, feedPath, libraryPath, type LibraryEntry } from '$lib/domain/library';
import { dayOf } from '../text/dates';
import { toEvidence } from '../to-evidence';

export const FEED_LENGTH = 100;

/** XML 1.0 has no way to write these, even escaped. */
const UNWRITABLE = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const builder = new XMLBuilder({ ignoreAttributes: false, format: true, suppressBooleanAttributes: false });

/** Readers show a description as HTML, so it is escaped once for that and again for XML. */
const asHtml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function rssDate(date: string): string {
  const day = dayOf(date);
  return new Date(Date.UTC(+day.slice(0, 4), +day.slice(4, 6) - 1, +day.slice(6))).toUTCString();
}

function itemOf(entry: LibraryEntry): object {
  const { url, flags, venue } = toEvidence(entry);
  const facts = [venue, ...flags.map((flag) => FLAG_LABELS[flag])].filter(Boolean).join(' · ');
  const paragraphs = [facts, ...entry.abstract.split('\n')].filter(Boolean);
  return {
    title: entry.title,
    link: url,
    guid: { '#text': `deepcritical:${entry.id}`, '@_isPermaLink': 'false' },
    pubDate: entry.date && rssDate(entry.date),
    'dc:creator': entry.authors.map(authorName).join(', ') || undefined,
    category: entry.subjects,
    description: paragraphs.map((text) => `<p>${asHtml(text)}</p>`).join(''),
  };
}

/** RSS 2.0. An item keeps its id and its date through every later version. */
export function writeFeed(query: string, entries: LibraryEntry[], origin: string): string {
  const subject = query.trim() || 'everything';
  const xml: string = builder.build({
    '?xml': { '@_version': '1.0', '@_encoding': 'UTF-8' },
    rss: {
      '@_version': '2.0',
      '@_xmlns:atom': 'http://www.w3.org/2005/Atom',
      '@_xmlns:dc': 'http://purl.org/dc/elements/1.1/',
      channel: {
        title: `DeepCritical library: ${subject}`,
        link: origin + libraryPath(query),
        description: asHtml(`The newest records for ${subject}`),
        'atom:link': { '@_href': origin + feedPath(query), '@_rel': 'self', '@_type': 'application/rss+xml' },
        item: entries.map(itemOf),
      },
    },
  });
  return xml.replace(UNWRITABLE, '');
}
