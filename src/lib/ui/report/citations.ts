import { createContext } from 'svelte';
import type { Citation, Report } from '$lib/domain/report';
import type { Run } from '$lib/domain/run';
import type { OpenRecord } from '$lib/ui/evidence/record-viewer.svelte';
import { squeeze } from './outline';

/** The run whose report is being shown. */
export const [getReportedRun, setReportedRun] = createContext<() => Run>();

/** What a marker opens. A record may be cited several times, so the passage around the marker picks the quote. */
export function resolveMarker({ report, evidence }: Run, number: number, passage: string): OpenRecord | undefined {
  const record = evidence.find(({ id }) => id === report?.references[number - 1]);
  if (!report || !record) return undefined;
  const own = claims(report).filter(({ citation }) => citation.evidenceId === record.id);
  const within = (text: string): boolean => text !== '' && squeeze(passage).includes(squeeze(text));
  const chosen = [own.filter(({ citation }) => within(citation.quote)), own.filter(({ text }) => within(text)), own];
  const quotes = chosen.find((found) => found.length)?.map(({ citation }) => citation.quote);
  return { record, number, quotes: quotes ?? (record.appraisal ? [record.appraisal.quote] : []) };
}

function claims({ sections, hypotheses, candidates }: Report): { text: string; citation: Citation }[] {
  return [
    ...sections
      .flatMap(({ statements }) => statements)
      .flatMap(({ text, citations }) => citations.map((citation) => ({ text, citation }))),
    ...candidates.flatMap(({ bestEvidence: best }) => (best ? [{ text: best.summary, citation: best.citation }] : [])),
    ...hypotheses
      .flatMap((chain) => [...chain.links.map((link) => link.citation), ...chain.supporting, ...chain.contradicting])
      .map((citation) => ({ text: '', citation })),
  ];
}
