import type { Appraised } from '$lib/domain/evidence';
import type { Statement } from '$lib/domain/report';
import { findConditions } from '../vocabulary/conditions';
import type { Dossier } from '../weigh/dossier';
import { ESTABLISHING_DIRECTNESS, isDirect, MIN_DIRECTNESS } from '../weigh/grade';
import { isAgainst, isLaboratory } from '../weigh/traits';
import { studyHeading } from './describe-study';
import { quoted } from './statements';

const WELL_STUDIED = 3;

/** The records that a report may cite as findings, heaviest first. */
export function sortOut({ relevant }: Dossier): Record<'clinical' | 'benefit' | 'against' | 'laboratory', Appraised[]> {
  const weighed = relevant.filter(({ appraisal }) => appraisal.weight > 0 && appraisal.directness >= MIN_DIRECTNESS);
  const clinical = withoutNeighbours(weighed.filter((record) => !isLaboratory(record)));
  return {
    clinical,
    benefit: clinical.filter((record) => !isAgainst(record)),
    against: clinical.filter(isAgainst),
    laboratory: weighed.filter(isLaboratory),
  };
}

/** A study of a neighbouring question is left out once this one is well studied, unless it leads its side. */
function withoutNeighbours(records: Appraised[]): Appraised[] {
  const direct = records.filter(isDirect);
  if (direct.length < WELL_STUDIED) return records;
  const leaders = [records.find(isAgainst), records.find((record) => !isAgainst(record))];
  return records.filter((record) => direct.includes(record) || leaders.includes(record));
}

/** The heaviest records. Reviews overlap, so they take at most half the places while there are studies to fill them. */
export function strongest(records: Appraised[], most: number): Appraised[] {
  const floor = (records[0]?.appraisal.weight ?? 0) / 6;
  const worthy = records.filter(({ appraisal }) => appraisal.weight >= floor);
  const reviews = worthy.filter(({ appraisal }) => appraisal.design === 'systematic_review');
  const studies = worthy.length - reviews.length;
  const surplus = reviews.slice(Math.max(Math.ceil(most / 2), most - studies));
  return worthy.filter((record) => !surplus.includes(record)).slice(0, most);
}

/** A study of safety alone has no stance and so no weight, but its harms are still worth reading. */
export function harmStatements({ relevant }: Dossier, most: number, prefix = ''): Statement[] {
  return relevant
    .filter((record) => record.appraisal.credibility > 0 && record.source !== 'web' && !isLaboratory(record))
    .filter(({ appraisal }) => appraisal.design !== 'protocol' && (appraisal.weight > 0 || !appraisal.discounted))
    .filter(studiesThisUse)
    .flatMap((record) => {
      const { harms, quote, stance } = record.appraisal;
      return harms && !(stance === 'benefit' && harms === quote)
        ? [quoted(prefix + studyHeading(record), record.id, harms)]
        : [];
    })
    .slice(0, most);
}

/** The directness that is left to a study whose only fault is to be about safety. */
const SAFETY_DIRECTNESS = 0.3;

function studiesThisUse({ title, appraisal: { directness, caveat, design, weight } }: Appraised): boolean {
  if (design === 'other' || design === 'case_report' || caveat === 'other_people') return false;
  if (caveat === 'safety') return directness === SAFETY_DIRECTNESS;
  if (weight > 0) return directness >= (design === 'rct' ? MIN_DIRECTNESS : ESTABLISHING_DIRECTNESS);
  // With no finding to show that it is about this use, a study must be squarely about it, and about nothing else.
  return directness === 1 && design !== 'review' && findConditions(title).length < 2;
}
