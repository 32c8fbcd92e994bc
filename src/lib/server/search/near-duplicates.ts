import type { Evidence } from '$lib/domain/evidence';
import { isPreprint } from './identity';
import { termsOf } from './lexical';

/** Shares of wording in common: enough alone, and enough where the meaning is the same too. */
const SAME_WORDING = 0.9;
const CLOSE_WORDING = 0.6;
const SAME_MEANING = 0.95;

export interface Lookalikes {
  keep: Evidence;
  drop: Evidence;
  /** So alike in wording that their meaning need not be compared. */
  certain: boolean;
}

export const meansTheSame = (similarity: number): boolean => similarity >= SAME_MEANING;

/** Pairs close in wording, with the fuller record to keep. Embeddings alone would pair any two studies of a topic. */
export function findLookalikes(records: Evidence[]): Lookalikes[] {
  const profiles = [...records]
    .sort((a, b) => Number(a.source === 'web') - Number(b.source === 'web') || b.text.length - a.text.length)
    .map((record) => {
      const passage = `${record.title} ${record.text}`;
      return { record, terms: new Set(termsOf(passage)), claims: claimsOf(passage) };
    });
  return profiles.flatMap((keep, index) =>
    profiles.slice(index + 1).flatMap((drop) => {
      if (keep.claims !== drop.claims || isPreprint(keep.record) !== isPreprint(drop.record)) return [];
      const shared = [...drop.terms].filter((term) => keep.terms.has(term)).length;
      const wording = shared / (keep.terms.size + drop.terms.size - shared);
      return wording >= CLOSE_WORDING
        ? [{ keep: keep.record, drop: drop.record, certain: wording >= SAME_WORDING }]
        : [];
    }),
  );
}

/** Numbers and denials tell two findings apart, yet barely move either measure of likeness. */
function claimsOf(passage: string): string {
  return [...new Set(passage.toLowerCase().match(/\d+|\b(?:no|not|never|without)\b|n['’]t\b/g))].sort().join(' ');
}
