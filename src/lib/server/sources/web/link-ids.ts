import type { Evidence } from '$lib/domain/evidence';
import { findTrialIds, readDoi } from '../records/identifiers';

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function pmidOf(host: string, path: string): string | undefined {
  if (host === 'pubmed.ncbi.nlm.nih.gov') return /^\/(\d+)\/?$/.exec(path)?.[1];
  if (host === 'ncbi.nlm.nih.gov') return /^\/pubmed\/(\d+)\/?$/.exec(path)?.[1];
  return host === 'europepmc.org' ? /^\/(?:article|abstract)\/med\/(\d+)\/?$/i.exec(path)?.[1] : undefined;
}

function doiOf(host: string, path: string): string | undefined {
  if (host === 'doi.org' || host === 'dx.doi.org') return readDoi(path);
  if (host === 'biorxiv.org' || host === 'medrxiv.org') return /^\/content\/(10\.\d+\/[\d.]*\d)/.exec(path)?.[1];
  // Many publishers share this form of address.
  return readDoi(/^\/(?:doi(?:\/(?:full|abs|e?pdf))?|article)\/(10\.\d+\/[^/]+)\/?$/.exec(path)?.[1]);
}

/** The paper or trial that an address leads to, so that its page merges with the record itself. */
export function idsOfLink(url: URL): Evidence['ids'] {
  const host = url.hostname.replace(/^www\./, '');
  const path = decoded(url.pathname);
  return {
    pmid: pmidOf(host, path),
    doi: doiOf(host, path),
    nct: /(?:^|\.)clinicaltrials\.gov$/.test(host) ? findTrialIds(path)[0] : undefined,
  };
}
