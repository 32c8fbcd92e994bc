import type { Design } from '$lib/domain/evidence';
import { designFeatures, type DesignFeatures } from './design-features';
import { classScores, DESIGN_CLASSES, type DesignClass } from './design-model';
import trained from './design-weights.json';

export interface DesignRecord {
  title: string;
  text: string;
  publicationTypes?: string[];
  mesh?: string[];
}

type Has = DesignFeatures['has'];

const WEIGHTS = new Map<string, number[]>(Object.entries(trained));

/** A paper's design: from its indexing where that is decisive, else from its title and abstract. */
export function readDesign(record: DesignRecord): Design {
  const features = designFeatures(record);
  const { has } = features;
  const types = new Set(record.publicationTypes?.map((type) => type.toLowerCase()));
  const typed = (...names: string[]): boolean => names.some((name) => types.has(name));
  const mesh = new Set(record.mesh);

  if (typed('clinical trial protocol') || has('title.protocol')) return 'protocol';
  if (has('text.planned') && !has('text.results') && !has('text.review') && !typed('review')) return 'protocol';
  if (has('title.comment') || typed('published erratum', 'retraction of publication', 'news')) return 'other';
  if (typed('systematic review', 'meta-analysis', 'network meta-analysis')) return 'systematic_review';
  if (has('title.synthesis')) return 'systematic_review';
  if (typed('case reports', 'case-report')) return 'case_report';
  // Indexers call many a systematic review a plain review.
  if (typed('review', 'review-article', 'scoping review', 'guideline', 'practice guideline'))
    return has('text.synthesis') && has('text.searched') && !has('text.narrative') ? 'systematic_review' : 'review';
  if (mesh.has('Animals') && !mesh.has('Humans')) return isCellWork(has) ? 'in_vitro' : 'animal';
  if (typed('randomized controlled trial') && !deniesAllocation(has)) return 'rct';
  if (typed('comment', 'editorial')) return 'other';

  const stated = statedDesign(has);
  const chosen = stated && isPossible(stated, has) ? stated : inferredDesign(features, typed('observational study'));
  if (chosen === 'animal' && isCellWork(has)) return 'in_vitro';
  if (chosen !== 'rest') return chosen;
  if (typed('observational study')) return 'observational';
  if (isBlindedTrial(has)) return 'rct';
  return [...types].some((type) => type.includes('clinical trial')) ? 'nonrandomized_trial' : otherDesign(has);
}

function inferredDesign({ has, values }: DesignFeatures, typedObservational: boolean): DesignClass {
  const scores = classScores(values, WEIGHTS);
  const [best] = DESIGN_CLASSES.map((name, at) => ({ name, score: scores[at] ?? 0 }))
    .filter(({ name }) => isPossible(name, has) && !(name === 'rct' && typedObservational))
    .sort((a, b) => b.score - a.score);
  return best?.name ?? 'rest';
}

/** What the authors say outright outranks what the model infers. */
function statedDesign(has: Has): DesignClass | undefined {
  const ofAnimals = has('title.animal') && (!has('text.people') || (has('text.animalWork') && !has('title.people')));
  if (ofAnimals && !has('title.review') && !has('text.review')) return 'animal';
  if (has('title.review') || has('text.review')) return undefined;
  if (
    has('title.randomised') ||
    (has('text.allocated') && (has('text.people') || !has('text.animal')) && !has('text.manyTrials'))
  )
    return 'rct';
  return undefined;
}

/** The designs that move a verdict need words of their own: a likeness of style is not enough. */
function isPossible(design: DesignClass, has: Has): boolean {
  switch (design) {
    case 'rct':
      return claimsAllocation(has) && !deniesAllocation(has) && !(has('text.animalWork') && !has('text.people'));
    case 'systematic_review':
      return !has('text.narrative') && (has('text.synthesis') || (has('text.searched') && has('text.pooled')));
    case 'review':
      return has('title.review') || has('text.review') || has('text.searched') || !has('text.ownWork');
    case 'animal':
      return has('title.animal') || has('text.animal') || has('text.animalWork');
    case 'case_report':
      return has('title.caseReport') || has('text.caseReport') || has('text.onePatient') || has('text.pronoun');
    default:
      return true;
  }
}

function claimsAllocation(has: Has): boolean {
  if (has('title.randomised') || has('title.blinded')) return true;
  if (has('text.searched') || has('title.computed') || has('title.caseReport')) return false;
  if (has('text.allocated') || has('text.ownTrial')) return true;
  if (has('text.manyTrials')) return false;
  if (has('text.placeboArm') && has('text.people')) return !has('text.intervention') || has('text.random');
  return has('text.blinded') || (has('text.random') && (has('text.people') || has('text.results')));
}

function deniesAllocation(has: Has): boolean {
  if (has('title.randomised')) return has('title.observational') && has('text.notAllocated') && !has('text.allocated');
  return (
    has('title.uncontrolled') ||
    ((has('title.observational') || has('text.notAllocated')) && !has('text.allocated')) ||
    (has('title.open') && !has('title.blinded') && !has('text.allocated') && !has('text.ownTrial'))
  );
}

/** Blinding against a placebo needs allocation by chance, whether or not the abstract says so. */
function isBlindedTrial(has: Has): boolean {
  const blinded = has('title.blinded') || (has('text.blinded') && has('text.people') && !has('text.intervention'));
  return blinded && !has('text.manyTrials') && !has('text.lookedBack') && isPossible('rct', has);
}

function isCellWork(has: Has): boolean {
  return has('title.cells') && has('text.cells') && !has('text.animalWork') && !has('title.animal');
}

function otherDesign(has: Has): Design {
  if (has('title.computed')) return 'other';
  if (has('title.observational')) return 'observational';
  if (has('title.uncontrolled')) return 'nonrandomized_trial';
  if (has('title.review') && !has('text.results') && !has('text.lookedBack')) return 'review';
  if (!has('text.people') && !has('title.people')) {
    if (has('text.animalWork') && has('text.animal')) return 'animal';
    if (has('text.cells') || has('title.cells')) return has('text.animal') && !isCellWork(has) ? 'animal' : 'in_vitro';
    if (has('text.computed')) return 'other';
  }
  // An essay may speak of cohorts and patients, but never of what was done to them.
  if (!has('text.narrated') && !has('text.results')) return 'other';
  if (has('text.lookedBack')) return 'observational';
  if (has('title.trial') && has('text.people')) return 'nonrandomized_trial';
  if (has('text.intervention') && (has('text.people') || has('text.treated'))) return 'nonrandomized_trial';
  if (has('text.observational')) return 'observational';
  if (has('text.treated')) return 'nonrandomized_trial';
  // Work on cells often speaks of the patients whom it might one day help.
  if (has('text.cells') && !has('title.people')) return 'in_vitro';
  return has('text.people') || has('title.people') ? 'observational' : 'other';
}
