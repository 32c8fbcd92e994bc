import type { LibraryRecord } from '$lib/domain/library';
import type { Settings } from '$lib/server/settings';
import { createArxivServer } from '$lib/server/sources/arxiv/arxiv-server';
import { createBiorxivServer } from '$lib/server/sources/biorxiv/biorxiv-server';
import { parseEuropePmcInFull } from '$lib/server/sources/europepmc/parse';
import type { HttpClient, Service } from '$lib/server/sources/http/client';
import type { LiveSources } from '$lib/server/sources/live-sources';
import type { PreprintServer } from '$lib/server/sources/preprint-server';
import { fromEvidence } from '../from-evidence';
import { patient } from './patient-client';

/** The servers that are read through Europe PMC, each with the publisher's name that it has there. */
const PUBLISHERS = {
  'PeerJ Preprints': 'PeerJ Preprints',
  F1000Research: 'F1000Res',
  'Preprints.org': 'Preprints.org',
  'Research Square': 'Research Square',
};
const PAGE_SIZE = 250;

function viaEuropePmc(
  http: Pick<HttpClient, 'request'>,
  service: Service,
  name: string,
  publisher: string,
): PreprintServer {
  return {
    name,
    lateDays: 14,
    maxDays: Infinity,
    maxRows: 20 * PAGE_SIZE,
    async *pages({ from, to }, signal) {
      const query = `SRC:PPR AND PUBLISHER:"${publisher}" AND FIRST_PDATE:[${from} TO ${to}]`;
      for (let cursorMark = '*'; ;) {
        const { hits, rows, cursor, papers } = await http.request({
          service,
          path: '/search',
          query: { query, format: 'json', resultType: 'core', pageSize: String(PAGE_SIZE), cursorMark },
          parse: parseEuropePmcInFull,
          cache: false,
          signal,
        });
        const records = papers.map(({ record, authors, keywords }): LibraryRecord => ({
          ...fromEvidence(record, authors, keywords),
          kind: 'preprint',
          server: name,
          venue: undefined,
        }));
        yield { total: hits, rows, records };
        if (!cursor || cursor === cursorMark) return;
        cursorMark = cursor;
      }
    },
  };
}

export function createPreprintServers(settings: Settings, { http, services }: LiveSources): PreprintServer[] {
  return [
    createBiorxivServer(patient(http), settings.BIORXIV_BASE_URL, 'bioRxiv'),
    createBiorxivServer(patient(http), settings.BIORXIV_BASE_URL, 'medRxiv'),
    createArxivServer(patient(http), settings.ARXIV_BASE_URL),
    ...Object.entries(PUBLISHERS).map(([name, publisher]) =>
      viaEuropePmc(patient(http), services.europepmc, name, publisher),
    ),
  ];
}
