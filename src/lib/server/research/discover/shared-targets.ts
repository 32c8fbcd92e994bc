import type { TopicFacts } from '../vocabulary/enrich';

/** The genes that Open Targets ties both to the drug and to the condition. */
export function sharedTargets({ drug, condition }: TopicFacts): string[] {
  return drug?.targets.filter((target) => condition?.targets.includes(target)) ?? [];
}
