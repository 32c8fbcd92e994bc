import type { Appraised } from '$lib/domain/evidence';
import type { Concept, Pair } from '$lib/domain/topic';
import { finderFor } from '../text/mentions';
import { isSymptom } from '../vocabulary/conditions';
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
  /** Where the question has a focus: the same evidence, weighed without it. */
  whole?: Dossier;
}

/** With a focus, such as older adults, only the studies that address it count: the rest would answer another question. */
export function buildDossier(pair: Pair, appraised: Appraised[]): Dossier {
  const { focus } = pair;
  const weighed = appraised.map((record) => {
    const weighing = weighRecord(record);
    const aside = focus && weighing.weight > 0 && !addresses(record, focus);
    const scores = aside
      ? { weight: 0, discounted: `It does not address the question’s focus: ${focus.name}.` }
      : weighing;
    return { ...record, appraisal: { ...record.appraisal, discounted: undefined, ...scores } };
  });
  const records = countOnce(weighed).sort(heaviestFirst);
  const relevant = records.filter(({ appraisal }) => appraisal.role === 'treatment' && !appraisal.excluded);
  const whole = focus && buildDossier({ ...pair, focus: undefined }, appraised);
  return { pair, records, relevant, whole, ...grade(relevant) };
}

/** A symptom may be one outcome of several, but a group that is named once is a passing remark. */
function addresses({ title, text, appraisal }: Appraised, focus: Concept): boolean {
  const find = finderFor(focus, `${title}\n${text}`);
  return find(`${title}\n${appraisal.quote}`).length > 0 || find(text).length >= (isSymptom(focus.name) ? 1 : 3);
}

function heaviestFirst(a: Appraised, b: Appraised): number {
  return (
    b.appraisal.weight - a.appraisal.weight ||
    b.appraisal.directness - a.appraisal.directness ||
    (b.appraisal.participants ?? 0) - (a.appraisal.participants ?? 0) ||
    a.id.localeCompare(b.id)
  );
}
