import { LRUCache } from 'lru-cache';
import type { Appraised, Evidence } from '$lib/domain/evidence';
import { readStudyTraits } from '../appraise/facts/traits';

type Traits = ReturnType<typeof readStudyTraits>;

// Records are weighed again after every round and every correction.
const cache = new LRUCache<string, Traits>({
  maxSize: 16 * 2 ** 20,
  sizeCalculation: (_, key) => 2 * key.length + 200,
});

export function traitsOf(record: Evidence): Traits {
  const key = `${record.title}\n${record.publicationTypes}\n${record.text}`;
  const traits = cache.get(key) ?? readStudyTraits(record);
  cache.set(key, traits);
  return traits;
}

/** A randomised trial, or a systematic review that rests at least in part on such trials. */
export function isRandomised(record: Appraised): boolean {
  const { design } = record.appraisal;
  if (design !== 'systematic_review') return design === 'rct';
  const { pools } = traitsOf(record);
  return pools === 'trials' || pools === 'both';
}

export function isLaboratory(record: Appraised): boolean {
  const { design } = record.appraisal;
  if (design === 'systematic_review') return traitsOf(record).pools === 'preclinical';
  return design === 'animal' || design === 'in_vitro';
}

export function isPeerReviewed(record: Evidence): boolean {
  return !record.trial && record.source !== 'web' && !record.flags.includes('preprint');
}

export function isAgainst({ appraisal }: Appraised): boolean {
  return appraisal.stance === 'no_effect' || appraisal.stance === 'harm';
}

export function yearOf(record: Evidence): number | undefined {
  return Number(record.date?.slice(0, 4)) || undefined;
}
