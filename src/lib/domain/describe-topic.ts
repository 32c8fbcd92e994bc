import type { Topic } from './topic';

/** Apart from the schemas, which would bring zod into the page's first load. */
export function describeTopic({ drug, condition, focus }: Topic): string {
  const narrowed = focus ? ` (${focus.name})` : '';
  if (drug && condition) return `${drug.name} for ${condition.name}${narrowed}`;
  if (condition) return `drugs for ${condition.name}${narrowed}`;
  return `other uses of ${drug?.name ?? 'a drug'}${narrowed}`;
}
