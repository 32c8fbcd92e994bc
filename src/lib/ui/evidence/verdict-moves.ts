import { CERTAINTY_LABELS, VERDICT_LABELS } from '$lib/domain/labels';
import type { Certainty, Report, VerdictLabel } from '$lib/domain/report';

const name = (label: VerdictLabel): string => VERDICT_LABELS[label].toLowerCase();
const grade = (label: VerdictLabel, certainty: Certainty): string =>
  `${name(label)} (${CERTAINTY_LABELS[certainty]} certainty)`;

/** Says how the verdict, or each candidate's, differs between two versions of a report. */
export function verdictMoves(before: Report, after: Report): string {
  if (before.verdict && after.verdict) {
    const [from, to] = [before.verdict, after.verdict];
    if (from.label !== to.label)
      return `The verdict moved from ${name(from.label)} to ${grade(to.label, to.certainty)}.`;
    if (from.certainty === to.certainty) return `The verdict stays ${grade(to.label, to.certainty)}.`;
    return `Certainty moved from ${CERTAINTY_LABELS[from.certainty]} to ${CERTAINTY_LABELS[to.certainty]}.`;
  }
  const moves = after.candidates.flatMap(({ drug, condition, verdict, certainty }) => {
    const old = before.candidates.find((each) => each.drug === drug && each.condition === condition);
    const [from, to] = [old && grade(old.verdict, old.certainty), grade(verdict, certainty)];
    return from && from !== to ? [`The verdict on ${drug} for ${condition} moved from ${from} to ${to}.`] : [];
  });
  return moves.join(' ') || 'No verdict moved.';
}
