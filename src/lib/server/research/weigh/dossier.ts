import type { Appraised } from '$lib/domain/evidence';
import type { Pair } from '$lib/domain/topic';
import { countOnce } from './count-once';
import { grade, type Grade } from './grade';
import { weighRecord } from './weight';

/** All that is known about one drug for one condition. */
export interface Dossier extends Grade {
  pair: Pair;
  /** Every record that names both, with its weight set. Heaviest first. */
  records: Appraised[];
  /** Those of them that study the drug as a treatment for the condition. */
  relevant: Appraised[];
}

export function buildDossier(pair: Pair, appraised: Appraised[]): Dossier {
  const weighed = appraised.map((record) => ({
    ...record,
    appraisal: { ...record.appraisal, discounted: undefined, ...weighRecord(record) },
  }));
  const records = countOnce(weighed).sort(heaviestFirst);
  const relevant = records.filter(({ appraisal }) => appraisal.role === 'treatment' && !appraisal.excluded);
  return { pair, records, relevant, ...grade(relevant) };
}

function heaviestFirst(a: Appraised, b: Appraised): number {
  return (
    b.appraisal.weight - a.appraisal.weight ||
    b.appraisal.directness - a.appraisal.directness ||
    (b.appraisal.participants ?? 0) - (a.appraisal.participants ?? 0) ||
    a.id.localeCompare(b.id)
  );
}
