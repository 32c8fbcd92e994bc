import type { Topic } from './topic';

export function describeTopic({ drug, condition, focus }: Topic): string {
  const narrowed = focus ? ` (${focus.name})` : '';
  if (drug && condition) return `${drug.name} for ${condition.name}${narrowed}`;
  if (condition) return `drugs for ${condition.name}${narrowed}`;
  return `other uses of ${drug?.name ?? 'a drug'}${narrowed}`;
}
