import type { Appraised, Evidence } from '$lib/domain/evidence';
import { traitsOf } from './traits';

/**
 * Leaves each study's weight on one of its reports. A published paper takes it from its preprint, and a trial's main
 * paper from its registry entry, its preprint and its secondary analyses.
 */
export function countOnce(records: Appraised[]): Appraised[] {
  const published = new Set(
    records.filter((record) => !record.flags.includes('preprint')).flatMap(({ ids }) => idKeys(ids)),
  );
  const registered = new Map<string, string>();
  for (const { trial, ids } of records) {
    for (const pmid of trial?.resultPmids ?? []) if (ids.nct) registered.set(pmid, ids.nct);
  }

  const repeats = new Map<Appraised, string>();
  const counted = new Set<string>();
  for (const record of records.filter(({ appraisal }) => appraisal.weight > 0).sort(mainReportFirst)) {
    if (idKeys(record.publishedAs ?? {}).some((key) => published.has(key))) {
      repeats.set(record, 'Since published: the paper is counted instead.');
      continue;
    }
    const keys = trialKeys(record, registered);
    if (keys.some((key) => counted.has(key))) repeats.set(record, 'The same trial is counted through another report.');
    for (const key of keys) counted.add(key);
  }
  return records.map((record) => {
    const discounted = repeats.get(record);
    return discounted ? { ...record, appraisal: { ...record.appraisal, weight: 0, discounted } } : record;
  });
}

function idKeys({ pmid, doi }: Evidence['ids']): string[] {
  return [pmid, doi].filter((id) => id !== undefined);
}

function trialKeys(record: Appraised, registered: Map<string, string>): string[] {
  if (record.appraisal.design === 'systematic_review') return [];
  const { nct, pmid } = record.ids;
  const names = record.appraisal.design === 'rct' ? traitsOf(record).acronyms : [];
  // A journal may reprint a paper under an id of its own.
  const reprint =
    record.trial || record.text.length < 500 ? undefined : `${record.title}\n${record.text.slice(0, 500)}`;
  return [nct, pmid && registered.get(pmid), reprint, ...names].filter((key): key is string => Boolean(key));
}

function mainReportFirst(a: Appraised, b: Appraised): number {
  return rank(a) - rank(b) || b.appraisal.weight - a.appraisal.weight || a.id.localeCompare(b.id);
}

function rank(record: Appraised): number {
  if (traitsOf(record).secondaryAnalysis || record.appraisal.directness < 0.6) return 3;
  if (record.flags.includes('preprint')) return 2;
  return record.trial ? 1 : 0;
}
