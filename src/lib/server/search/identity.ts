import type { Evidence } from '$lib/domain/evidence';

export const isPreprint = (record: Evidence): boolean => record.flags.includes('preprint');

export const hasId = ({ ids }: Evidence): boolean => Boolean(ids.pmid || ids.doi || ids.nct);

/** The trial whose registry entry this is. On a paper, or a page about a trial, an NCT id is only a link. */
function registryId(record: Evidence): string | undefined {
  const { nct, pmid, doi } = record.ids;
  if (record.trial || record.source === 'clinicaltrials') return nct;
  const isRegistryPage = record.source === 'web' && nct && record.url?.toUpperCase().includes(nct);
  return isRegistryPage && !pmid && !doi ? nct : undefined;
}

const squash = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Title and first author's surname: what a preprint shares with the paper that it became. */
export function workKey(record: Evidence): string | undefined {
  if (registryId(record)) return undefined;
  const title = squash(record.title);
  const surname = squash(record.authors[0]?.replace(/ \p{Lu}{1,4}$/u, '') ?? '');
  return title && surname ? `${title}|${surname}` : undefined;
}

/** The keys under which two records are one, the surest first. */
export function identityKeys(record: Evidence): string[] {
  const { pmid, doi } = record.ids;
  const nct = registryId(record);
  if (nct) return [`nct:${nct}`];
  const work = workKey(record);
  const year = record.date?.slice(0, 4);
  return [
    pmid && `pmid:${pmid}`,
    doi && `doi:${doi.toLowerCase()}`,
    work && year && `${isPreprint(record) ? 'preprint' : 'paper'}:${work}|${year}`,
    `own:${record.source}:${record.id}`,
  ].filter((key): key is string => Boolean(key));
}

export function idsConflict({ ids: a }: Evidence, { ids: b }: Evidence): boolean {
  const compare = (kind: keyof Evidence['ids']) => {
    if (!a[kind] || !b[kind]) return 'unknown';
    return a[kind].toLowerCase() === b[kind].toLowerCase() ? 'same' : 'different';
  };
  const paper = [compare('pmid'), compare('doi')];
  if (paper.includes('different')) return true;
  // One paper may name several trials, and two sources may each pick another.
  return !paper.includes('same') && compare('nct') === 'different';
}
