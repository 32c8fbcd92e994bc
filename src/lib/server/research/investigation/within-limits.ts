import type { Design, Evidence } from '$lib/domain/evidence';
import type { Limits } from '$lib/domain/limits';
import { readDesign } from '../appraise/facts/design';
import { isPeerReviewed, yearOf } from '../weigh/traits';

/** A record with no date is outside any range of years. */
export function withinLimits(
  record: Evidence,
  { sources, years, humansOnly, peerReviewedOnly, designs }: Limits,
): boolean {
  const year = yearOf(record) ?? NaN;
  if ((years?.from && !(year >= years.from)) || (years?.to && !(year <= years.to))) return false;
  if (peerReviewedOnly && !isPeerReviewed(record)) return false;
  if (sources && !fromSources(record, sources)) return false;
  if (!humansOnly && !designs) return true;
  const design = designOf(record);
  return !(humansOnly && (design === 'animal' || design === 'in_vitro')) && (designs?.includes(design) ?? true);
}

/** Europe PMC is the way to bioRxiv and medRxiv, so naming it takes in both. */
function fromSources({ source }: Evidence, sources: NonNullable<Limits['sources']>): boolean {
  return source !== 'biorxiv' && source !== 'medrxiv'
    ? source === 'sample' || sources.includes(source)
    : sources.includes(source) || sources.includes('europepmc');
}

function designOf(record: Evidence): Design {
  if (record.trial) return record.trial.randomized ? 'rct' : 'nonrandomized_trial';
  return record.source === 'web' ? 'other' : readDesign(record);
}
