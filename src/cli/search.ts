import { z } from 'zod';
import { AppError } from '$lib/domain/errors';
import type { Evidence } from '$lib/domain/evidence';
import { FLAG_LABELS, SOURCE_LABELS } from '$lib/domain/labels';
import { hasLibrary, openLibrary } from '$lib/server/library/library';
import { isQueryError } from '$lib/server/library/query/query-error';
import { parseRequest } from '$lib/server/runs/run-request';
import { createSearch } from '$lib/server/search/search-all';
import { loadSettings } from '$lib/server/settings';
import { openLiveSources } from '$lib/server/sources/shared/open-live-sources';
import { describeSource } from './progress';
import { printJson, printProgress, printResult } from './terminal';

export interface SearchOptions {
  source?: string;
  limit: string;
  json?: boolean;
}

const EMPTY_LIBRARY = 'The library is empty. Fill it with "deepcritical harvest" or "deepcritical import FILE".';
const error = '--limit must be a whole number from 1 to 200.';
const limitSchema = z.coerce.number({ error }).int({ error }).min(1, { error }).max(200, { error });

/** Unless it is asked for the library, it needs no data folder and makes none. */
export async function search(query: string, { source, limit, json }: SearchOptions): Promise<void> {
  const settings = loadSettings();
  const options = { source, limit: parseRequest(limitSchema, limit), signal: new AbortController().signal };
  const libraryAlone = source?.toLowerCase() === 'library';
  const usesLibrary = libraryAlone || settings.DATABASE_URL || hasLibrary(settings.DATA_DIR);
  const library = usesLibrary ? await openLibrary(settings.DATA_DIR, settings.DATABASE_URL) : undefined;
  const live = await openLiveSources(settings);
  try {
    const result = await createSearch(live.sources, settings.SEARCH_TIMEOUT * 1000, library).run(query, options);
    for (const status of result.sources) printProgress(describeSource(status));
    if (libraryAlone && !(await library?.count())) printProgress(EMPTY_LIBRARY);
    if (json) printJson(result);
    else if (result.evidence.length) printResult(result.evidence.map(describeRecord).join('\n\n'));
    if (!result.evidence.length && result.sources.every(({ status }) => status === 'failed')) process.exitCode = 1;
  } catch (error) {
    if (!isQueryError(error)) throw error;
    throw new AppError(error.code, `${error.message}\n${pointAt(query, error.place.start)}`);
  } finally {
    await Promise.all([live.close(), library?.close()]);
  }
}

function pointAt(query: string, index: number): string {
  const from = Math.max(0, index - 40);
  return `  ${query.slice(from, index + 30).replace(/\p{Cc}/gu, ' ')}\n  ${' '.repeat(index - from)}^`;
}

function describeRecord({ title, authors, venue, date, source, flags, url }: Evidence, index: number): string {
  const byline = authors.length > 1 ? `${authors[0]} et al.` : authors[0];
  const facts = new Set([byline, venue, date, SOURCE_LABELS[source], ...flags.map((flag) => FLAG_LABELS[flag])]);
  return [`${index + 1}. ${title}`, [...facts].filter(Boolean).join(' · '), url].filter(Boolean).join('\n   ');
}
