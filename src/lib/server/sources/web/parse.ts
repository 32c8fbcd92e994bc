import { createHash } from 'node:crypto';
import { parse, type HTMLElement } from 'node-html-parser';
import type { Evidence } from '$lib/domain/evidence';
import { SOURCE_LABELS } from '$lib/domain/labels';
import { webUrl } from '$lib/domain/links';
import { SourceError } from '../http/source-error';
import type { Page } from '../query/round';
import { identify } from '../records/identifiers';
import { readEach } from '../records/lenient';
import { oneLine } from '../records/markup';
import { standingOf } from '../records/standing';
import { idsOfLink } from './link-ids';

/** Asking again straight after a challenge only prolongs it. */
const REST_AFTER_CHALLENGE_MS = 60_000;
const CHALLENGE = /\sid=["']?(?:challenge-form|anomaly-modal)/;
/** Several times what a page of results has. The parser's time grows with the square of the tags left open. */
const MOST_TAGS = 3000;
const ORIGIN = 'https://duckduckgo.com';

const isOwn = (url: URL): boolean => /(?:^|\.)duckduckgo\.com$/.test(url.hostname);

function destination(href: string | undefined): URL | undefined {
  if (!href || !URL.canParse(href, ORIGIN)) return undefined;
  const link = new URL(href, ORIGIN);
  const address = webUrl(isOwn(link) ? (link.searchParams.get('uddg') ?? undefined) : link.href);
  const url = address ? new URL(address) : undefined;
  return url && !isOwn(url) ? url : undefined;
}

function readResult(result: HTMLElement): Evidence | undefined {
  const link = result.querySelector('a.result__a');
  const url = destination(link?.getAttribute('href'));
  const title = oneLine(link?.text ?? '');
  if (!url || !title) return undefined;
  const ids = idsOfLink(url);
  const text = oneLine(result.querySelector('.result__snippet')?.text ?? '');
  const ownId = ids.nct ? `nct:${ids.nct}` : `web:${createHash('sha256').update(url.href).digest('hex').slice(0, 12)}`;
  return {
    id: identify(ids)?.id ?? ownId,
    source: 'web',
    ids,
    title,
    url: url.href,
    authors: [],
    venue: url.hostname.replace(/^www\./, ''),
    text,
    flags: standingOf({ title, text, doi: ids.doi, publicationTypes: [], links: [] }),
    relevance: 0,
  };
}

/** A page is empty only if it says so. Any other without results is a challenge, an error or a changed layout. */
export function parseWebResults(html: string, status = 200): Page {
  if (status === 202 || CHALLENGE.test(html)) {
    throw new SourceError(SOURCE_LABELS.web, 'refused', { retryAfterMs: REST_AFTER_CHALLENGE_MS });
  }
  if (html.split('<', MOST_TAGS + 1).length > MOST_TAGS) throw new Error('Too long for a page of results.');
  try {
    return readPage(parse(html, { parseNoneClosedTags: true }));
  } catch (cause) {
    // The HTML parser itself throws on very deep nesting, and on an attribute named `toString`.
    throw new Error('Not a page of results.', { cause });
  }
}

function readPage(page: HTMLElement): Page {
  const results = page.querySelectorAll('.result').filter((result) => result.querySelector('a.result__a'));
  if (page.querySelector('.no-results, .result--no-result')) return { records: [] };
  if (!results.length) throw new Error('It has no results, and does not say so.');
  const unpaid = results.filter((result) => !result.classList.contains('result--ad'));
  return { records: readEach(unpaid, readResult) };
}
