import type { SourceName } from '$lib/domain/evidence';
import { describeTopic, isPair, type Concept, type Pair, type Topic } from '$lib/domain/topic';
import type { SearchQuery } from '$lib/server/sources/source';
import TERMS from './search-terms.json';

/** One thing to look for, and the queries that look for it. */
export interface Search {
  /** In plain words. A run makes no search twice, and knows them by this. */
  label: string;
  queries: SearchQuery[];
}

// PubMed allows three requests a second, so it gets the searches that its indexing does best, and Europe PMC the rest.
const PUBMED: SourceName[] = ['pubmed'];
const EUROPE_PMC: SourceName[] = ['europepmc'];
const REGISTRY: SourceName[] = ['clinicaltrials'];
/** A candidate with this many records from a general search is likely to fill a page of its own. */
const MUCH_STUDIED = 20;

export function namesOf(concept: Concept): string[] {
  return [concept.name, ...concept.synonyms];
}

function about({ drug, condition }: Partial<Topic>): Pick<SearchQuery, 'drug' | 'condition'> {
  return { drug: drug && namesOf(drug), condition: condition && namesOf(condition) };
}

/** The first round. Trials and meta-analyses are asked for apart, so that the decisive studies are not crowded out. */
export function openingSearch(topic: Topic): Search {
  const base = about(topic);
  const queries: SearchQuery[] = isPair(topic) ? pairQueries(topic) : openQueries(topic);
  if (topic.focus) {
    const terms = [namesOf(topic.focus)];
    queries.push({ ...base, terms, kind: 'any', sources: EUROPE_PMC, limit: 40 });
    queries.push({ ...base, terms, kind: 'trials', sources: EUROPE_PMC, limit: 30 });
  }
  if (topic.condition && topic.drug?.known === false) {
    // Tells a drug that nobody has tried for this condition from a word that is no drug.
    queries.push({ drug: namesOf(topic.drug), kind: 'any', sources: EUROPE_PMC, limit: 5 });
  }
  return { label: describeTopic(topic), queries };
}

function pairQueries(pair: Pair): SearchQuery[] {
  const base = about(pair);
  return [
    { ...base, kind: 'trials', sources: PUBMED, limit: 60 },
    { ...base, kind: 'reviews', sources: PUBMED, limit: 30 },
    { ...base, kind: 'any', sources: PUBMED, limit: 30 },
    { ...base, kind: 'any', sources: ['europepmc', 'clinicaltrials', 'web'], limit: 40 },
    { ...base, kind: 'results', sources: REGISTRY, limit: 10 },
    { ...base, kind: 'trials', sources: EUROPE_PMC, limit: 25, optional: true },
    { ...base, kind: 'preprints', sources: EUROPE_PMC, limit: 15, optional: true },
    { ...base, terms: [TERMS.against], kind: 'any', sources: EUROPE_PMC, limit: 20, optional: true },
    { ...base, terms: [TERMS.mechanism], kind: 'any', sources: EUROPE_PMC, limit: 20, optional: true },
  ];
}

function openQueries(topic: Topic): SearchQuery[] {
  const base = about(topic);
  const terms = topic.drug ? undefined : [TERMS.drugTherapy];
  return [
    { ...base, terms, kind: 'trials', sources: PUBMED, limit: 100 },
    { ...base, terms, kind: 'reviews', sources: PUBMED, limit: 40 },
    { ...base, terms: [TERMS.repurposing], kind: 'any', sources: ['europepmc', 'web'], limit: 50 },
    { ...base, terms, kind: 'any', sources: EUROPE_PMC, limit: 80 },
    { ...base, terms, kind: 'preprints', sources: EUROPE_PMC, limit: 20, optional: true },
    { ...base, kind: 'any', sources: REGISTRY, limit: 100 },
  ];
}

/**
 * A few candidates of an open question, each with the number of its records already in hand. The registry allows few
 * requests, so they share one, sent with the first.
 */
export function candidateSearches(pairs: Pair[], inHand: number[] = []): Search[] {
  const names = (concepts: Concept[]): string[] => {
    const distinct = [...new Map(concepts.map((concept) => [concept.name, concept])).values()];
    return distinct.length === 1 ? distinct.flatMap(namesOf) : distinct.map(({ name }) => name);
  };
  const registry: SearchQuery = {
    drug: names(pairs.map(({ drug }) => drug)),
    condition: names(pairs.map(({ condition }) => condition)),
    kind: 'any',
    sources: REGISTRY,
    limit: 20 * pairs.length,
  };
  return pairs.map((pair, n) => ({
    label: candidateLabel(pair),
    queries: [
      { ...about(pair), kind: 'any', sources: EUROPE_PMC, limit: 40, overflows: (inHand[n] ?? 0) >= MUCH_STUDIED },
      { ...about(pair), kind: 'trials', sources: EUROPE_PMC, limit: 25 },
      { ...about(pair), kind: 'reviews', sources: EUROPE_PMC, limit: 10 },
      ...(n === 0 ? [registry] : []),
    ],
  }));
}

export function candidateLabel(pair: Pair): string {
  return describeTopic({ ...pair, focus: undefined });
}

export function designSearch(pair: Pair, design: 'observational' | 'laboratory'): Search {
  return {
    label: `${design} studies of ${describeTopic(pair)}`,
    queries: [{ ...about(pair), terms: [TERMS[design]], kind: 'any', sources: EUROPE_PMC, limit: 30 }],
  };
}

export function mechanismSearch(drug: Concept): Search {
  return {
    label: `how ${drug.name} acts`,
    queries: [{ drug: namesOf(drug), terms: [TERMS.mechanism], kind: 'any', sources: EUROPE_PMC, limit: 25 }],
  };
}

export function targetSearch(names: string[], condition: Concept): Search {
  return {
    label: `${names[0]} in ${condition.name}`,
    queries: [{ condition: namesOf(condition), terms: [names], kind: 'any', sources: EUROPE_PMC, limit: 15 }],
  };
}

/** Papers that a preprint or a registry entry points to. */
export function linkedPapersSearch(
  pmids: string[],
  label = 'the published reports of preprints and registered trials',
): Search {
  const text = pmids.map((pmid) => `${pmid}[pmid]`).join(' OR ');
  return {
    label,
    queries: [{ text, pmids, kind: 'any', sources: PUBMED, limit: pmids.length }],
  };
}

/** Drugs that Open Targets has in development for the condition, which an open search may have missed. */
export function pipelineSearch(drugs: string[], condition: Concept): Search {
  return {
    label: `drugs in development for ${condition.name}`,
    queries: [{ drug: drugs, condition: namesOf(condition), kind: 'trials', sources: EUROPE_PMC, limit: 60 }],
  };
}

export function harmsSearch(topic: Topic): Search {
  return {
    label: `side effects in studies of ${describeTopic(topic)}`,
    queries: [
      { ...about(topic), terms: [TERMS.harms], kind: 'any', sources: EUROPE_PMC, limit: 30 },
      { ...about(topic), terms: [TERMS.harms], kind: 'trials', sources: PUBMED, limit: 30 },
    ],
  };
}
