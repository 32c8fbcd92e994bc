import { CERTAINTY_LABELS, VERDICT_LABELS } from '$lib/domain/labels';
import type { Certainty, Verdict, VerdictLabel } from '$lib/domain/report';
import type { Notice } from '$lib/domain/run';
import { plainText, type Node } from './markdown';

export type Grade = Pick<Verdict, 'label' | 'certainty'>;

/** The part before the first heading has an empty one. */
export type Part = { heading: string; blocks: Node[]; grade?: Grade };

const GRADES = new Map<string, Grade>(
  (Object.keys(VERDICT_LABELS) as VerdictLabel[]).flatMap((label) =>
    (Object.keys(CERTAINTY_LABELS) as Certainty[]).map((certainty): [string, Grade] => [
      `Verdict: ${VERDICT_LABELS[label]} (${CERTAINTY_LABELS[certainty]} certainty)`,
      { label, certainty },
    ]),
  ),
);

/**
 * Groups a report's blocks under their headings, leaving out the title and the notices, which the page shows
 * itself. The verdict's heading is read too, so that its card stands from the first streamed block.
 */
export function outline(blocks: Node[], notices: Notice[]): Part[] {
  const shown = new Set(notices.map(({ message }) => squeeze(message)));
  const parts: Part[] = [{ heading: '', blocks: [] }];
  for (const block of blocks) {
    if (block.type === 'heading' && block.depth === 1) continue;
    if (block.type === 'blockquote' && shown.has(squeeze(plainText([block])))) continue;
    if (block.type === 'heading' && block.depth === 2) {
      const heading = plainText([block]);
      parts.push({ heading, blocks: [], grade: GRADES.get(heading) });
    } else parts.at(-1)?.blocks.push(block);
  }
  return parts.filter((part) => part.heading || part.blocks.length);
}

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();
