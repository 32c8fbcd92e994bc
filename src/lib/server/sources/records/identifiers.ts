import type { Evidence } from '$lib/domain/evidence';

/** Journals share 10.1101, but their DOIs go on with letters. */
const RXIV_DOI = /^10\.(?:1101|64898)\/(?:\d{4}\.\d\d\.\d\d\.)?\d{6,}/;
const OTHER_PREPRINT_DOI = /^10\.(?:21203\/rs\.|20944\/preprints|22541\/au\.|2139\/ssrn|26434\/|48550\/arxiv)/;

export function readDoi(text: string | undefined): string | undefined {
  return /\b10\.\d{4,9}\/\S+/.exec(text ?? '')?.[0].toLowerCase();
}

export const isPreprintDoi = (doi: string | undefined): boolean =>
  doi !== undefined && (RXIV_DOI.test(doi) || OTHER_PREPRINT_DOI.test(doi));

export function findTrialIds(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(/NCT[ -]?(\d{8})(?!\d)/gi), ([, digits]) => `NCT${digits}`))];
}

export const pubmedUrl = (pmid: string): string => `https://pubmed.ncbi.nlm.nih.gov/${pmid}/`;
export const trialUrl = (nct: string): string => `https://clinicaltrials.gov/study/${nct}`;
export const doiUrl = (doi: string): string =>
  `https://doi.org/${encodeURIComponent(doi.replace(/\p{Cs}/gu, '')).replaceAll('%2F', '/')}`;

/** A paper's id and link, from the best identifier that it has. */
export function identify({ pmid, doi }: Evidence['ids']): { id: string; url: string } | undefined {
  if (pmid) return { id: `pmid:${pmid}`, url: pubmedUrl(pmid) };
  return doi ? { id: `doi:${doi}`, url: doiUrl(doi) } : undefined;
}
