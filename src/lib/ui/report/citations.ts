import { createContext } from 'svelte';
import type { Evidence } from '$lib/domain/evidence';
import type { Citation, Report } from '$lib/domain/report';
import type { Run } from '$lib/domain/run';
import { squeeze } from './outline';

/** The run whose report is being shown. */
export const [getReportedRun, setReportedRun] = createContext<() => Run>();

export function citedRecord({ report, draftReferences, evidence }: Run, number: number): Evidence | undefined {
  const id = (report?.references ?? draftReferences)?.[number - 1];
  return evidence.find((record) => record.id === id);
}

/**
 * The words that a marker opens onto. A record may be cited several times, so the passage around the marker picks
 * them. Until the report is whole, only the words that the passage itself quotes are known.
 */
export function quotesOf(record: Evidence, report: Report | null, passage: string): string[] {
  if (!report) return passage.match(/(?<=“)[^“”]+(?=”)/g) ?? [];
  const own = claims(report).filter(({ citation }) => citation.evidenceId === record.id);
  const within = (text: string): boolean => text !== '' && squeeze(passage).includes(squeeze(text));
  const chosen = [own.filter(({ citation }) => within(citation.quote)), own.filter(({ text }) => within(text)), own];
  const quotes = chosen.find((found) => found.length)?.map(({ citation }) => citation.quote);
  return quotes ?? (record.appraisal ? [record.appraisal.quote] : []);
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
