import { CERTAINTY_LABELS, describePlace, VERDICT_LABELS } from '$lib/domain/labels';
import type { Run } from '$lib/domain/run';
import { PHASE_LABELS } from '$lib/ui/timeline/progress';

/** What a screen reader is told: each phase and the ending, but not every record. A failure is an alert of its own. */
export function announcement({ status, place, steps, report }: Run): string {
  if (status === 'failed') return '';
  if (status === 'stopped') return 'The research was stopped.';
  if (place) return describePlace(place);
  if (status === 'running') {
    const step = steps.at(-1);
    return step ? `${PHASE_LABELS[step.phase]}.` : 'Researching your question.';
  }
  if (!report?.verdict) return 'The answer is ready.';
  const { label, certainty } = report.verdict;
  return `The answer is ready: ${VERDICT_LABELS[label].toLowerCase()}, with ${CERTAINTY_LABELS[certainty]} certainty.`;
}
