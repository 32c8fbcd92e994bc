import { counted } from '$lib/domain/words';
import type { Evidence } from '$lib/domain/evidence';
import type { Run } from '$lib/domain/run';

/** `left` tells of the records that did not reach the next stage. */
type Stage = { count: number; label: string; left?: string };

const carriesWeight = ({ appraisal, otherAppraisals = [] }: Evidence): boolean =>
  [appraisal, ...otherAppraisals].some((each) => each && each.weight > 0);

/** What became of the records, stage by stage, as a PRISMA diagram has it. */
export function flowStages({ flow, evidence }: Pick<Run, 'flow' | 'evidence'>): Stage[] {
  const { found, duplicates, offTopic, kept } = flow;
  const weighed = evidence.filter(carriesWeight).length;
  const excluded = evidence.filter(({ appraisal }) => appraisal?.excluded).length;
  const weightless = `${kept - weighed - excluded} with no weight, such as reviews and trials without results`;
  return [
    { count: found, label: 'found', left: `${counted(duplicates, 'duplicate')} removed` },
    { count: found - duplicates, label: 'screened', left: `${offTopic} off topic or outside the limits` },
    { count: kept, label: 'used', left: excluded ? `${excluded} excluded by the reader; ${weightless}` : weightless },
    { count: weighed, label: weighed === 1 ? 'carries weight' : 'carry weight' },
  ];
}
