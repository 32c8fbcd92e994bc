import type { Evidence } from '$lib/domain/evidence';
import { SOURCE_LABELS } from '$lib/domain/labels';
import type { LibraryRecord } from '$lib/domain/library';
import type { Settings } from '$lib/server/settings';
import { createArxivServer } from '$lib/server/sources/arxiv/arxiv-server';
import { createBiorxivServer } from '$lib/server/sources/biorxiv/biorxiv-server';
import type { LiveSources } from '$lib/server/sources/live-sources';
import type { DiseaseProfile, DrugProfile, OpenTargets } from '$lib/server/sources/opentargets/client';
import type { PreprintServer } from '$lib/server/sources/preprint-server';
import type { SearchQuery, Source } from '$lib/server/sources/source';
import { problem, type Diagnosis } from './finding';
import { checkShape, FORMAT_ADVICE, type Parts } from './shape';

/** Asks one service something that it is sure to know, through the client that research uses. */
export interface Probe {
  name: string;
  /** The setting that holds its address. */
  setting: keyof Settings;
  ask(signal: AbortSignal): Promise<Diagnosis>;
}

const DRUG = 'metformin';
const DISEASE = 'type 2 diabetes mellitus';
const SEARCH: SearchQuery = { drug: [DRUG], condition: ['diabetes'], kind: 'any', limit: 20, fresh: true };
const PAST_WEEK = { from: '2021-03-01', to: '2021-03-07' };

const PAPER: Parts<Evidence> = {
  titles: ({ title }) => title,
  abstracts: ({ text }) => text,
  dates: ({ date }) => date,
  ids: ({ ids }) => ids.pmid ?? ids.doi,
  authors: ({ authors }) => authors.length,
};
const TRIAL: Parts<Evidence> = {
  // The client falls back on the id for a title, and adds labelled lines of its own to the summary.
  titles: ({ title, ids }) => title !== ids.nct,
  summaries: ({ text }) => text && !/^[A-Z ]+:/.test(text),
  dates: ({ date }) => date,
  ids: ({ ids }) => ids.nct,
  statuses: ({ trial }) => trial && trial.status !== 'UNKNOWN',
  interventions: ({ trial }) => trial?.interventions.length,
};
const WEB_PAGE: Parts<Evidence> = {
  titles: ({ title }) => title,
  snippets: ({ text }) => text,
  links: ({ url }) => url,
};
const PREPRINT: Parts<LibraryRecord> = {
  titles: ({ title }) => title,
  abstracts: ({ abstract }) => abstract,
  dates: ({ date, versionDate }) => date ?? versionDate,
  ids: ({ ids }) => ids.doi ?? ids.arxiv,
  authors: ({ authors }) => authors.length,
};
const PROFILE: Parts<{ drug?: DrugProfile; disease?: DiseaseProfile }> = {
  "a drug's synonyms": ({ drug }) => drug?.synonyms.length,
  mechanisms: ({ drug }) => drug?.mechanisms.length,
  'approved uses': ({ drug }) => drug?.approvedFor.length,
  "a disease's drugs": ({ disease }) => disease?.drugs.length,
  targets: ({ disease }) => disease?.targets.length,
};

const SEARCHED: Record<string, [keyof Settings, Parts<Evidence>]> = {
  pubmed: ['PUBMED_BASE_URL', PAPER],
  clinicaltrials: ['CLINICALTRIALS_BASE_URL', TRIAL],
  europepmc: ['EUROPEPMC_BASE_URL', PAPER],
  web: ['DUCKDUCKGO_BASE_URL', WEB_PAGE],
};

const unread = (count: number): Diagnosis =>
  problem(`It counted ${count} matches, but no record could be read.`, FORMAT_ADVICE);

function searchProbe(source: Source, setting: keyof Settings, parts: Parts<Evidence>): Probe {
  return {
    name: SOURCE_LABELS[source.name],
    setting,
    async ask(signal) {
      const records: Evidence[] = [];
      let hits = 0;
      await source.search([SEARCH], {
        signal,
        onRecords: (found) => records.push(...found),
        onQuery: (query) => (hits += query.hits ?? 0),
      });
      return hits && !records.length ? unread(hits) : checkShape(records, parts, setting);
    },
  };
}

function preprintProbe(server: PreprintServer, setting: keyof Settings): Probe {
  return {
    name: server.name,
    setting,
    async ask(signal) {
      for await (const { total, records } of server.pages(PAST_WEEK, signal)) {
        return total && !records.length ? unread(total) : checkShape(records, PREPRINT, setting);
      }
      return checkShape([], PREPRINT, setting);
    },
  };
}

function openTargetsProbe(client: OpenTargets): Probe {
  const setting = 'OPENTARGETS_BASE_URL';
  return {
    name: SOURCE_LABELS.opentargets,
    setting,
    async ask(signal) {
      const [drug, disease] = await Promise.all([
        client.findDrug([DRUG], signal),
        client.findDisease([DISEASE], signal),
      ]);
      return checkShape(drug || disease ? [{ drug, disease }] : [], PROFILE, setting);
    },
  };
}

export function createProbes(live: LiveSources, settings: Settings): Probe[] {
  const { http, sources } = live;
  return [
    ...sources.flatMap((source) => {
      const expected = SEARCHED[source.name];
      return expected ? searchProbe(source, ...expected) : [];
    }),
    openTargetsProbe(live.openTargets),
    preprintProbe(createBiorxivServer(http, settings.BIORXIV_BASE_URL, 'bioRxiv'), 'BIORXIV_BASE_URL'),
    preprintProbe(createBiorxivServer(http, settings.BIORXIV_BASE_URL, 'medRxiv'), 'BIORXIV_BASE_URL'),
    preprintProbe(createArxivServer(http, settings.ARXIV_BASE_URL), 'ARXIV_BASE_URL'),
  ];
}
