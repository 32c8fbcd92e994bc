import type { ConversationSummary } from '$lib/domain/conversation';

const PERIODS: [name: string, daysBack: number][] = [
  ['Today', 0],
  ['Yesterday', 1],
  ['This past week', 7],
];

/** The heading that a conversation stands under, by the reader's own calendar. */
export function periodOf({ updatedAt }: Pick<ConversationSummary, 'updatedAt'>, now: Date): string {
  const at = new Date(updatedAt);
  const recent = PERIODS.find(([, days]) => at >= new Date(now.getFullYear(), now.getMonth(), now.getDate() - days));
  return recent?.[0] ?? at.toLocaleDateString('en-GB', { month: 'long', year: 'numeric' });
}
