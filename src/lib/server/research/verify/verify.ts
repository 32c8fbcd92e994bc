import type { Evidence } from '$lib/domain/evidence';
import type { Citation, Hypothesis, Statement } from '$lib/domain/report';

export type FindRecord = (id: string) => Evidence | undefined;

export function citationHolds({ evidenceId, quote }: Citation, find: FindRecord): boolean {
  const record = find(evidenceId);
  return Boolean(record && quote.trim() && (record.text.includes(quote) || record.title.includes(quote)));
}

/** A finding needs a citation, and every quote must stand word for word in the record that it cites. */
export function statementHolds({ kind, citations }: Statement, find: FindRecord): boolean {
  return (kind === 'computed' || citations.length > 0) && citations.every((citation) => citationHolds(citation, find));
}

/** Keeps the hypotheses whose every link holds, less any quote for or against that does not. */
export function verifyHypotheses(hypotheses: Hypothesis[], find: FindRecord): Hypothesis[] {
  const holds = (citation: Citation): boolean => citationHolds(citation, find);
  return hypotheses
    .filter(({ links }) => links.length > 0 && links.every(({ citation }) => holds(citation)))
    .map((hypothesis) => ({
      ...hypothesis,
      supporting: hypothesis.supporting.filter(holds),
      contradicting: hypothesis.contradicting.filter(holds),
    }));
}
