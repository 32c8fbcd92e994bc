import type { RunEvent } from '$lib/domain/events';
import type { Run } from '$lib/domain/run';
import { findingsOf, isResearched } from '../report/run-findings';
import type { Aspect } from './aspects';
import { answerAspect, answerRecords, composeBrief } from './brief-answer';

/** Answers a follow-up from an earlier run's evidence, with no search. The new run gets the records that it cites. */
export function answerInHand(
  question: string,
  { from, aspect, drug }: { from: Run; aspect: Aspect; drug?: string },
  emit: (event: RunEvent) => void,
): void {
  const find = (id: string) => from.evidence.find((record) => record.id === id);
  let sections = answerRecords(aspect, find);
  if (!aspect.ids && aspect.kind !== 'record' && isResearched(from)) {
    const findings = findingsOf(from);
    const dossiers = findings.dossiers.filter(({ pair }) => !drug || pair.drug.name === drug);
    sections = [answerAspect(aspect.kind, { ...findings, dossiers })];
  }

  // What the evidence was, and what it lacked, holds for this answer too.
  const notices = from.notices.filter(({ code }) => code === 'sample_library' || code === 'source_failed');
  if (from.corrections.length) {
    notices.push({ code: 'corrected', message: 'This answer rests on the evidence as you corrected it.' });
  }
  if (from.topic) emit({ type: 'planned', topic: from.topic, limits: from.limits });
  for (const notice of notices) emit({ type: 'notice', notice });
  emit({ type: 'reporting', round: 0, message: 'Answering from the evidence in hand' });
  const report = composeBrief(question, sections, notices, find, (markdown, cited) => {
    if (cited.length) emit({ type: 'evidence', evidence: cited.flatMap((id) => find(id) ?? []) });
    emit({ type: 'text', markdown, cited });
  });
  emit({ type: 'complete', report });
}
