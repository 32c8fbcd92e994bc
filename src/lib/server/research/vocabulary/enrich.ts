import type { Concept, Topic } from '$lib/domain/topic';
import type { DiseaseProfile, DrugProfile, OpenTargets } from '$lib/server/sources/opentargets/client';
import { phraseKey } from '../text/words';
import { findConditions, lookUpCondition } from './conditions';
import { hasDrugStem, lookUpDrug } from './drugs';

export interface TopicFacts {
  drug?: { approvedFor: string[]; action?: string; targets: string[] };
  condition?: { drugs: { name: string; stage: string; approved: boolean }[]; targets: string[] };
}

const MOST_ADDED_NAMES = 4;
const MOST_DRUGS = 200;
const DEVELOPMENT_CODE = /^[A-Z]{2,5}-?\d{3,8}$/i;
const PLAIN_PHRASE = /^\p{L}[\p{L}\d'-]*(?: [\p{L}\d'-]+){1,4}$|^\p{Ll}{9,30}$/u;

/**
 * Resolves names that the vocabulary lacks, and adds synonyms that are safe to search for.
 * Rejects with the source's error if the service fails; the topic as it was read still serves.
 */
export async function enrichTopic(
  topic: Topic,
  openTargets: OpenTargets,
  signal: AbortSignal,
): Promise<{ topic: Topic; facts: TopicFacts }> {
  const { drug, condition } = topic;
  const [drugProfile, diseaseProfile] = await Promise.all([
    drug && !lookUpDrug(drug.name)?.isClass
      ? openTargets.findDrug(
          ownNames(drug, (name) => lookUpDrug(name)?.concept),
          signal,
        )
      : undefined,
    condition ? openTargets.findDisease(ownNames(condition, lookUpCondition), signal) : undefined,
  ]);
  return {
    topic: {
      ...topic,
      ...(drug && drugProfile && { drug: enrichDrug(drug, drugProfile) }),
      ...(condition && diseaseProfile && { condition: enrichCondition(condition, diseaseProfile) }),
    },
    facts: {
      ...(drugProfile && { drug: drugFacts(drugProfile) }),
      ...(diseaseProfile && { condition: conditionFacts(diseaseProfile) }),
    },
  };
}

/** Alzheimer's disease is searched for as "dementia" too, but dementia's facts are not its own. */
function ownNames(concept: Concept, lookUp: (name: string) => Concept | undefined): string[] {
  return [concept.name, ...concept.synonyms.filter((name) => lookUp(name)?.name === concept.name)];
}

function enrichDrug(asked: Concept, profile: DrugProfile): Concept {
  const name = drugName(profile.name);
  const base = asked.known ? asked : resolve(asked, name, lookUpDrug(name)?.concept);
  // Brands are left out: many are ordinary words, or name a combination.
  const safe = profile.synonyms.filter(
    (other) =>
      (DEVELOPMENT_CODE.test(other) || (!/\s/.test(other) && hasDrugStem(other.toLowerCase()))) && !lookUpDrug(other),
  );
  return withSynonyms(base, safe);
}

function enrichCondition(asked: Concept, profile: DiseaseProfile): Concept {
  const base = asked.known ? asked : resolve(asked, profile.name, lookUpCondition(profile.name));
  const addsNothing = (name: string): boolean => findConditions(name).some((found) => found.concept.name === base.name);
  const safe = profile.synonyms.filter(
    (name) => PLAIN_PHRASE.test(name) && !lookUpCondition(name) && !addsNothing(name),
  );
  return withSynonyms(base, safe);
}

function resolve(asked: Concept, name: string, entry: Concept | undefined): Concept {
  if (phraseKey(name) === phraseKey(asked.name)) return { ...asked, known: true };
  const resolved = entry ?? { ...asked, name, known: true };
  return { ...resolved, synonyms: [asked.name, ...resolved.synonyms], typed: asked.typed ?? asked.name };
}

function withSynonyms(concept: Concept, names: string[]): Concept {
  const seen = new Set([concept.name, ...concept.synonyms].map(phraseKey));
  const added = names.filter((name) => !seen.has(phraseKey(name)) && seen.add(phraseKey(name)));
  return { ...concept, synonyms: [...concept.synonyms, ...added.slice(0, MOST_ADDED_NAMES)] };
}

function drugFacts({ approvedFor, mechanisms, targets }: DrugProfile): TopicFacts['drug'] {
  const uses = approvedFor.map((name) => lookUpCondition(name)?.name ?? name);
  return { approvedFor: [...new Set(uses)], action: mechanisms[0], targets };
}

function conditionFacts({ drugs, targets }: DiseaseProfile): TopicFacts['condition'] {
  const seen = new Set<string>();
  // A drug and its salts are separate rows; the first is the furthest developed.
  const distinct = drugs
    .map((drug) => ({ ...drug, name: drugName(drug.name) }))
    .filter(({ name }) => !seen.has(name) && seen.add(name));
  return { drugs: distinct.slice(0, MOST_DRUGS), targets };
}

function drugName(capitals: string): string {
  return lookUpDrug(capitals)?.concept.name ?? (DEVELOPMENT_CODE.test(capitals) ? capitals : capitals.toLowerCase());
}
