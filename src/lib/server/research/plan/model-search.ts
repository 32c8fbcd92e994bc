import { z } from 'zod';
import { describeTopic, isPair, type Topic } from '$lib/domain/topic';
import type { SearchQuery } from '$lib/server/sources/source';
import { candidateName } from '../report/candidates';
import { checkTerms } from '../verify/check-remark';
import { lookUpCondition } from '../vocabulary/conditions';
import { lookUpDrug } from '../vocabulary/drugs';
import type { Dossier } from '../weigh/dossier';
import { candidateSearches, namesOf, type Search } from './queries';
import TERMS from './search-terms.json';

export const searchRequestSchema = z.object({
  candidate: z.string().nullable().describe('For an open question, the drug or condition to follow; otherwise null.'),
  terms: z.array(z.string()).describe('Alternative words for one subtopic, such as a group, an outcome or a target.'),
  against: z.boolean().describe('True to look for failed and negative studies.'),
});
export type SearchRequest = z.infer<typeof searchRequestSchema>;

/** Code builds the query, always with the question's own drug or condition in it. A request for nothing gives nothing. */
export function searchFor(
  { candidate, terms, against }: SearchRequest,
  topic: Topic,
  dossiers: Dossier[],
): Search | undefined {
  const subject = isPair(topic) || !candidate ? topic : withCandidate(candidate, topic, dossiers);
  if (!subject) return undefined;
  const words = checkTerms(terms);
  if (!words.length && !against)
    return subject !== topic && isPair(subject) ? candidateSearches([subject])[0] : undefined;

  const base: Omit<SearchQuery, 'kind'> = {
    drug: subject.drug && namesOf(subject.drug),
    condition: subject.condition && namesOf(subject.condition),
    terms: [...(words.length ? [words] : []), ...(against ? [TERMS.against] : [])],
    sources: ['europepmc'],
    limit: 25,
  };
  const about = describeTopic({ ...subject, focus: undefined });
  return {
    label: `${against ? 'evidence against ' : ''}${about}${words.length ? ` (${words.join(' or ')})` : ''}`,
    queries: [
      { ...base, kind: 'trials' },
      { ...base, kind: against ? 'reviews' : 'any' },
    ],
  };
}

/** A candidate that the model thinks of is only a search: it enters the report if records bear it out. */
function withCandidate(name: string, topic: Topic, dossiers: Dossier[]): Topic | undefined {
  const listed = dossiers.find(({ pair }) => candidateName(pair, topic).toLowerCase() === name.toLowerCase());
  if (listed) return listed.pair;
  const concept = topic.drug ? lookUpCondition(name) : lookUpDrug(name)?.concept;
  return concept && { ...topic, [topic.drug ? 'condition' : 'drug']: concept };
}
