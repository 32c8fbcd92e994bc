import type { Appraised } from '$lib/domain/evidence';
import type { Statement } from '$lib/domain/report';
import { studyHeading } from './describe-study';

export function computed(text: string): Statement {
  return { kind: 'computed', text, citations: [] };
}

/** The built-in engine never rephrases a study: a finding is a heading and the record's own words. */
export function quoted(heading: string, evidenceId: string, quote: string): Statement {
  return { kind: 'finding', text: `${heading}: “${quote}”`, citations: [{ evidenceId, quote }] };
}

export function keyFinding(record: Appraised, prefix = ''): Statement {
  return quoted(prefix + studyHeading(record), record.id, record.appraisal.quote);
}
