import type { Assessment } from '$lib/domain/assessment';
import { isPair } from '$lib/domain/topic';
import { isStruck } from '$lib/domain/evidence';
import { counted } from '$lib/domain/words';
import type { Judgement, Standing } from '../engine';
import { drugTargets } from '../hypothesize/drug-targets';
import { listed } from '../report/wording';
import { lookUpDrug } from '../vocabulary/drugs';
import type { Dossier } from '../weigh/dossier';
import { isLaboratory, isPeerReviewed, isRandomised } from '../weigh/traits';
import { MOST_NEXT_SEARCHES, openGaps, pairGaps } from './gaps';

const LEAST_RECORDS = 3;

export function judge(standing: Standing): Judgement {
  const { topic, round, dossiers, records, searched } = standing;
  const targets = dossiers.map((dossier) => drugTargets(dossier.pair.drug, isPair(topic) ? records : dossier.records));
  const relevant = [...new Map(dossiers.flatMap((d) => d.relevant).map((r) => [r.id, r])).values()].filter(
    (record) => !isStruck(record) && record.source !== 'web',
  );

  const criteria: [met: boolean, name: string][] = [
    [relevant.length >= LEAST_RECORDS, 'three relevant records'],
    [relevant.some(isPeerReviewed), 'a peer-reviewed study'],
    [targets.some((found) => found.length > 0), 'a mechanism'],
    [dossiers.some(({ strength }) => strength !== 'weak'), 'evidence of at least moderate strength'],
  ];
  const missing = criteria.filter(([met]) => !met).map(([, name]) => name);
  const sufficient = missing.length === 0;

  const gaps = isPair(topic) && dossiers[0] ? pairGaps(dossiers[0], targets[0] ?? [], standing) : openGaps(standing);
  const searches = gaps
    .filter((gap) => !sufficient || gap.pressing)
    .flatMap((gap) => gap.searches)
    .filter(({ label }) => !searched.has(label))
    .slice(0, MOST_NEXT_SEARCHES);

  const kinds = [
    relevant.some(({ appraisal }) => appraisal.design === 'systematic_review'),
    relevant.some(({ appraisal, trial }) => appraisal.design === 'rct' && !trial),
    relevant.some((record) => !record.trial && !isRandomised(record) && !isLaboratory(record)),
    relevant.some(({ trial }) => trial),
    relevant.length > 0 && targets.some((found) => found.length > 0),
  ];
  const randomised = relevant.filter((record) => isRandomised(record) && record.appraisal.weight > 0).length;
  const found = `${counted(relevant.length, 'relevant record')}, ${randomised || 'none'} with randomised results.`;
  const outlook = sufficient ? 'That is enough to answer.' : `Still missing: ${listed(missing)}.`;

  const assessment: Assessment = {
    round,
    sufficient,
    recommendation: searches.length ? 'continue' : 'synthesize',
    reasoning: `${found} ${outlook} ${closing(sufficient, searches.length > 0)}`.trim(),
    quality: Math.round(10 * Math.max(0, ...relevant.map(({ appraisal }) => appraisal.weight))),
    coverage: Math.round(1.4 * kinds.filter(Boolean).length + Math.min(3, relevant.length / 7)),
    candidates: dossiers.map((dossier, n) => candidateOf(dossier, targets[n]?.[0]?.target)),
    gaps: gaps.map(({ text }) => text),
    nextQueries: searches.map(({ label }) => label),
  };
  return { assessment, searches };
}

function closing(sufficient: boolean, searching: boolean): string {
  if (sufficient) return searching ? 'A few leads are worth following first.' : '';
  return searching ? '' : 'No further search is likely to find it.';
}

function candidateOf({ pair, strength }: Dossier, mechanism: string | undefined): Assessment['candidates'][number] {
  const originalUse = lookUpDrug(pair.drug.name)?.originalUse;
  return { drug: pair.drug.name, originalUse, proposedUse: pair.condition.name, mechanism, strength };
}
