import { z } from 'zod';
import { evidenceSchema, type Evidence } from '$lib/domain/evidence';
import { doiUrl, pubmedUrl, trialUrl } from '../records/identifiers';

/** A real citation with a model-written summary, a section a line. There is no place for a stance or a verdict. */
const studySchema = evidenceSchema
  .omit({ source: true, url: true, text: true, relevance: true, paraphrase: true, appraisal: true })
  .extend({ summary: z.array(z.string()).min(1) })
  .strict();
export type SampleStudy = z.infer<typeof studySchema>;

export const topicFileSchema = z.strictObject({ questions: z.array(z.string()), studies: z.array(studySchema) });

export function toEvidence({ summary, ...citation }: SampleStudy): Evidence {
  return {
    ...citation,
    source: 'sample',
    url: urlOf(citation.ids),
    text: summary.join('\n'),
    relevance: 0,
    paraphrase: true,
  };
}

function urlOf({ pmid, doi, nct = '' }: Evidence['ids']): string {
  if (pmid) return pubmedUrl(pmid);
  return doi ? doiUrl(doi) : trialUrl(nct);
}
