import { z } from 'zod';
import type { Evidence } from '$lib/domain/evidence';
import { FLAG_LABELS, SOURCE_LABELS } from '$lib/domain/labels';
import { parseRequest } from '$lib/server/runs/run-request';
import { searchAll } from '$lib/server/search/search-all';
import { loadSettings } from '$lib/server/settings';
import { createLiveSources } from '$lib/server/sources/live-sources';
import { describeSource } from './progress';
import { printJson, printProgress, printResult } from './terminal';

export interface SearchOptions {
  source?: string;
  limit: string;
  json?: boolean;
}

const error = '--limit must be a whole number from 1 to 200.';
const limitSchema = z.coerce.number({ error }).int({ error }).min(1, { error }).max(200, { error });

/** Stores nothing, so it needs no data folder. */
export async function search(query: string, { source, limit, json }: SearchOptions): Promise<void> {
  const settings = loadSettings();
  const options = { source, limit: parseRequest(limitSchema, limit), timeoutMs: settings.SEARCH_TIMEOUT * 1000 };
  const live = createLiveSources(settings);
  try {
    const result = await searchAll(live.sources, query, { ...options, signal: new AbortController().signal });
    for (const status of result.sources) printProgress(describeSource(status));
    if (json) printJson(result);
    else if (result.evidence.length) printResult(result.evidence.map(describeRecord).join('\n\n'));
    if (!result.evidence.length && result.sources.every(({ status }) => status === 'failed')) process.exitCode = 1;
  } finally {
    await live.close();
  }
}

function describeRecord({ title, authors, venue, date, source, flags, url }: Evidence, index: number): string {
  const byline = authors.length > 1 ? `${authors[0]} et al.` : authors[0];
  const facts = new Set([byline, venue, date, SOURCE_LABELS[source], ...flags.map((flag) => FLAG_LABELS[flag])]);
  return [`${index + 1}. ${title}`, [...facts].filter(Boolean).join(' · '), url].filter(Boolean).join('\n   ');
}
