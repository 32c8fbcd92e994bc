import type { Evidence } from '$lib/domain/evidence';
import { FLAG_LABELS, PARAPHRASE_LABEL } from '$lib/domain/labels';
import type { Citation, Report } from '$lib/domain/report';
import type { Run } from '$lib/domain/run';

export interface Listed {
  record: Evidence;
  /** Its number in the report, if it is cited. */
  number?: number;
}

export type RecordKind = 'article' | 'preprint' | 'trial' | 'page';

/** Every record: the cited ones in the order of their numbers, then the others, the weightiest first. */
export function listRecords({ evidence, report }: Run): Listed[] {
  const numbers = new Map(report?.references.map((id, index) => [id, index + 1]));
  const place = ({ number }: Listed): number => number ?? numbers.size + 1;
  const weight = ({ record }: Listed): number => record.appraisal?.weight ?? 0;
  return evidence
    .map((record) => ({ record, number: numbers.get(record.id) }))
    .sort((a, b) => place(a) - place(b) || weight(b) - weight(a) || b.record.relevance - a.record.relevance);
}

/** The cited records, then the others that bear on the question. */
export function bibliographyOf(run: Run): Evidence[] {
  return listRecords(run).flatMap(({ record, number }) => (number || isRelevant(record) ? [record] : []));
}

function isRelevant({ appraisal, otherAppraisals = [] }: Evidence): boolean {
  if (!appraisal) return true;
  if (appraisal.excluded) return false;
  return [appraisal, ...otherAppraisals].some(({ role }) => role !== 'off_topic' && role !== 'mention');
}

/** The passages that a report cites, by record id. */
export function quotesOf({ sections, candidates, hypotheses }: Report): Map<string, string[]> {
  const citations: Citation[] = [
    ...candidates.flatMap(({ bestEvidence }) => bestEvidence?.citation ?? []),
    ...sections.flatMap(({ statements }) => statements.flatMap((statement) => statement.citations)),
    ...hypotheses.flatMap(({ links, supporting, contradicting }) => [
      ...links.map((link) => link.citation),
      ...supporting,
      ...contradicting,
    ]),
  ];
  const quotes = new Map<string, string[]>();
  for (const { evidenceId, quote } of citations) {
    quotes.set(evidenceId, [...new Set([...(quotes.get(evidenceId) ?? []), quote])]);
  }
  return quotes;
}

export function kindOf({ trial, source, flags }: Evidence): RecordKind {
  if (trial) return 'trial';
  if (flags.includes('preprint')) return 'preprint';
  return source === 'web' || source === 'opentargets' ? 'page' : 'article';
}

export function flagsOf({ flags }: Evidence): string[] {
  return flags.map((flag) => FLAG_LABELS[flag]);
}

/** The flags, and whether the text is not the authors' own. */
export function marksOf(record: Evidence): string[] {
  return [...flagsOf(record), ...(record.paraphrase ? [PARAPHRASE_LABEL] : [])];
}

/** The label is part of the text, so that no program can import the one without the other. */
export function abstractOf({ text, paraphrase }: Evidence): string {
  return paraphrase ? `[${PARAPHRASE_LABEL}, not the authors' words] ${text}` : text;
}
