import type { Evidence } from '$lib/domain/evidence';
import { counted } from '$lib/domain/words';
import type { Standing } from '../engine';
import {
  candidateLabel,
  candidateSearches,
  designSearch,
  linkedPapersSearch,
  mechanismSearch,
  pipelineSearch,
  targetSearch,
  type Search,
} from '../plan/queries';
import { sharedTargets } from '../discover/shared-targets';
import type { Dossier } from '../weigh/dossier';
import { isLaboratory, isRandomised } from '../weigh/traits';

export interface Gap {
  text: string;
  searches: Search[];
  /** It could change the answer, so it is followed even when the evidence is already sufficient. */
  pressing?: boolean;
}

export const MOST_NEXT_SEARCHES = 5;
const MOST_PIPELINE_DRUGS = 15;
const MOST_LINKED_PAPERS = 20;
/** Candidates that fall on and off the shortlist could otherwise keep an open question going. */
const LAST_CANDIDATE_ROUND = 5;

export function pairGaps(
  dossier: Dossier,
  targets: { target: string; synonyms: string[] }[],
  { records, facts }: Standing,
): Gap[] {
  const { pair, relevant, strength, label } = dossier;
  const gaps: Gap[] = [];
  const linked = unseenPapers(dossier, records);
  if (linked.length) {
    const text = `${counted(linked.length, 'paper')} that preprints or registered trials point to, not yet read`;
    gaps.push({ text, searches: [linkedPapersSearch(linked)], pressing: true });
  }
  if (strength === 'weak') {
    const hasTrial = relevant.some((record) => isRandomised(record) && record.appraisal.weight > 0);
    const text = hasTrial ? 'No large randomised trial with results' : 'No randomised trial with results';
    gaps.push({ text, searches: [designSearch(pair, 'observational')] });
  }
  if (label === 'mixed') gaps.push({ text: 'The studies disagree', searches: [] });
  if (!targets.length)
    gaps.push({ text: `No account of how ${pair.drug.name} acts`, searches: [mechanismSearch(pair.drug)] });
  if (strength === 'weak' && !relevant.some(isLaboratory)) {
    gaps.push({ text: 'No animal or laboratory study', searches: [designSearch(pair, 'laboratory')] });
  }
  const leads = [
    ...targets.slice(0, 2).map(({ target, synonyms }) => [target, ...synonyms]),
    ...sharedTargets(facts)
      .slice(0, 1)
      .map((symbol) => [symbol]),
  ];
  if (strength === 'weak' && leads.length) {
    const searches = leads.map((names) => targetSearch(names, pair.condition));
    gaps.push({ text: `Whether the drug's targets matter in ${pair.condition.name}`, searches });
  }
  return gaps;
}

export function openGaps({ topic, dossiers, searched, round, facts }: Standing): Gap[] {
  const unsearched = dossiers.filter(({ pair }) => !searched.has(candidateLabel(pair)));
  const gaps: Gap[] = [];
  if (unsearched.length) {
    const text = `${counted(unsearched.length, 'candidate')} not yet searched by name`;
    const next = round < LAST_CANDIDATE_ROUND ? unsearched.slice(0, MOST_NEXT_SEARCHES) : [];
    const searches = candidateSearches(
      next.map(({ pair }) => pair),
      next.map(({ records }) => records.length),
    );
    gaps.push({ text, searches, pressing: true });
  }
  const pipeline = (facts.condition?.drugs ?? [])
    .filter(({ name, approved }) => !approved && !dossiers.some(({ pair }) => pair.drug.name === name))
    .slice(0, MOST_PIPELINE_DRUGS)
    .map(({ name }) => name);
  const search = topic.condition && pipeline.length ? pipelineSearch(pipeline, topic.condition) : undefined;
  if (search && !searched.has(search.label)) {
    gaps.push({ text: 'Drugs in development that the search did not bring up', searches: [search], pressing: true });
  }
  if (!dossiers.length) gaps.push({ text: 'No study of a candidate', searches: [] });
  else if (dossiers.every(({ strength }) => strength === 'weak')) {
    gaps.push({ text: 'No large randomised trial of any candidate', searches: [] });
  }
  return gaps;
}

function unseenPapers({ relevant }: Dossier, records: Evidence[]): string[] {
  const seen = new Set(records.map(({ ids }) => ids.pmid));
  const pmids = relevant.flatMap(({ publishedAs, trial, appraisal }) => {
    if (trial) return trial.randomized ? trial.resultPmids.slice(0, 2) : [];
    return appraisal.weight > 0 && publishedAs?.pmid ? [publishedAs.pmid] : [];
  });
  return [...new Set(pmids)].filter((pmid) => /^\d+$/.test(pmid) && !seen.has(pmid)).slice(0, MOST_LINKED_PAPERS);
}
