import { onTestFinished } from 'vitest';
import { parseSettings } from '$lib/server/settings';
import { createLiveSources } from '$lib/server/sources/live-sources';

const SERVICES = ['pubmed', 'clinicaltrials', 'europepmc', 'biorxiv', 'duckduckgo', 'opentargets', 'arxiv'];

/** Points the live sources at `origin/SERVICE` for one test. Gives a function that runs a round on one of them. */
export function connectSources(origin, environment = {}) {
  const addresses = SERVICES.map((name) => [`${name.toUpperCase()}_BASE_URL`, `${origin}/${name}`]);
  const live = createLiveSources(parseSettings({ ...Object.fromEntries(addresses), ...environment }));
  onTestFinished(live.close);
  return async (name, ...queries) => {
    const round = { records: [], sent: [], error: undefined };
    const context = {
      signal: new AbortController().signal,
      onRecords: (records) => round.records.push(...records),
      onQuery: (query) => round.sent.push(query),
    };
    const filled = queries.map((query) => ({ kind: 'any', limit: 20, ...query }));
    const source = live.sources.find((source) => source.name === name);
    await source.search(filled, context).catch((error) => (round.error = error));
    return round;
  };
}
