import { z } from 'zod';

export const sourceNameSchema = z.enum([
  'pubmed',
  'clinicaltrials',
  'europepmc',
  'biorxiv',
  'medrxiv',
  'web',
  'opentargets',
  'library',
  'sample',
]);
export type SourceName = z.infer<typeof sourceNameSchema>;

const flagSchema = z.enum(['preprint', 'retracted', 'withdrawn', 'concern', 'stopped']);
export type Flag = z.infer<typeof flagSchema>;

export const designSchema = z.enum([
  'systematic_review',
  'rct',
  'nonrandomized_trial',
  'observational',
  'case_report',
  'animal',
  'in_vitro',
  'review',
  'protocol',
  'other',
]);
export type Design = z.infer<typeof designSchema>;

export const stanceSchema = z.enum(['benefit', 'no_effect', 'harm', 'unclear']);
export type Stance = z.infer<typeof stanceSchema>;

/**
 * The part that the drug plays in a record. Only `treatment` (given for the condition, or to prevent it) can move a
 * verdict. `side_effect` means that the condition is something the drug causes.
 */
export const roleSchema = z.enum(['treatment', 'comparator', 'background', 'side_effect', 'mention', 'off_topic']);
export type Role = z.infer<typeof roleSchema>;

/** The main way in which a study of the drug misses the question. */
export const caveatSchema = z.enum([
  'other_aim',
  'combination',
  'other_people',
  'related_condition',
  'prevention',
  'treatment',
  'safety',
  'reanalysis',
  'active_control',
]);
export type Caveat = z.infer<typeof caveatSchema>;

export const effectSchema = z.object({
  measure: z.enum(['HR', 'RR', 'OR', 'MD', 'SMD']),
  value: z.number(),
  low: z.number(),
  high: z.number(),
  /** The interval's confidence level, in per cent. */
  level: z.number(),
  /** What was measured, in the record's words; empty where that can't be told. */
  outcome: z.string(),
  /** The passage of `text` that holds these numbers. */
  quote: z.string(),
});
export type Effect = z.infer<typeof effectSchema>;

export const appraisalSchema = z.object({
  design: designSchema,
  stance: stanceSchema,
  /** The key finding, as it stands in `text` or `title`. */
  quote: z.string(),
  role: roleSchema,
  /** The drug and condition that the role and stance are about. An open question appraises for many. */
  drug: z.string().optional(),
  condition: z.string().optional(),
  participants: z.number().int().optional(),
  effect: effectSchema.optional(),
  /** A passage that reports the drug's adverse effects. */
  harms: z.string().optional(),
  /** How far the design, size and standing can be trusted, from 0 to 1. */
  credibility: z.number(),
  /** How squarely the record tests this drug for this condition, from 0 to 1. */
  directness: z.number(),
  caveat: caveatSchema.optional(),
  /** Its weight in the verdict, from 0 to 1. */
  weight: z.number(),
  /** Why it carries no weight, or less than its design would. */
  discounted: z.string().optional(),
  /** A reader has left it out of the verdict. */
  excluded: z.boolean().optional(),
});
export type Appraisal = z.infer<typeof appraisalSchema>;

const postedResultSchema = z.object({
  outcome: z.string(),
  /** The line of `text` that states this result. */
  quote: z.string(),
  groups: z.array(z.object({ label: z.string(), value: z.string(), participants: z.number().optional() })),
  pValue: z.string().optional(),
  estimate: z
    .object({ type: z.string(), value: z.number(), low: z.number().optional(), high: z.number().optional() })
    .optional(),
});
export type PostedResult = z.infer<typeof postedResultSchema>;

/** A registry entry's structured facts. Statuses, phases and types keep the registry's spelling. */
export const trialSchema = z.object({
  status: z.string(),
  whyStopped: z.string().optional(),
  studyType: z.string().optional(),
  phases: z.array(z.string()),
  randomized: z.boolean().optional(),
  enrollment: z.object({ count: z.number(), actual: z.boolean() }).optional(),
  conditions: z.array(z.string()),
  interventions: z.array(
    z.object({
      name: z.string(),
      type: z.string().optional(),
      otherNames: z.array(z.string()),
      arms: z.array(z.string()),
    }),
  ),
  arms: z.array(z.object({ label: z.string(), type: z.string().optional() })),
  completionDate: z.string().optional(),
  hasResults: z.boolean(),
  /** The posted primary outcomes. */
  results: z.array(postedResultSchema).optional(),
  /** Papers that the registry lists as reporting this trial. */
  resultPmids: z.array(z.string()),
});
export type Trial = z.infer<typeof trialSchema>;

export const evidenceSchema = z.object({
  /** `pmid:…`, `nct:…`, `doi:…`, or the source's name and its own key. Stable for the length of a run. */
  id: z.string(),
  source: sourceNameSchema,
  /** A DOI is in lower case. On a paper, `nct` is the trial that it reports. */
  ids: z.object({ pmid: z.string().optional(), doi: z.string().optional(), nct: z.string().optional() }),
  title: z.string(),
  url: z.string().optional(),
  /** "Surname INITIALS", or a group's name. */
  authors: z.array(z.string()),
  /** Those of `authors` that are groups, whose names must not be split. */
  groupAuthors: z.array(z.string()).optional(),
  venue: z.string().optional(),
  volume: z.string().optional(),
  issue: z.string().optional(),
  pages: z.string().optional(),
  /** YYYY[-MM[-DD]], as precise as the source. */
  date: z.string().optional(),
  /** The whole abstract or summary as plain text, a section a line ("RESULTS: …"). */
  text: z.string(),
  flags: z.array(flagSchema),
  relevance: z.number(),
  /** Every source that returned the record, where more than one did. */
  foundIn: z.array(sourceNameSchema).optional(),
  publicationTypes: z.array(z.string()).optional(),
  mesh: z.array(z.string()).optional(),
  /** Every registered trial that a paper names. */
  trialIds: z.array(z.string()).optional(),
  /** On a preprint: the paper that it became. */
  publishedAs: z.object({ pmid: z.string().optional(), doi: z.string().optional() }).optional(),
  /** Present on registry entries alone. */
  trial: trialSchema.optional(),
  /** `text` is a model-written paraphrase, not the authors' words. */
  paraphrase: z.boolean().optional(),
  appraisal: appraisalSchema.optional(),
  /** In an open question: how the record bears on further candidates. */
  otherAppraisals: z.array(appraisalSchema).optional(),
});
export type Evidence = z.infer<typeof evidenceSchema>;
export type Appraised = Evidence & { appraisal: Appraisal };

export function isStruck(record: Evidence): boolean {
  return record.flags.includes('retracted') || record.flags.includes('withdrawn');
}

export function isRatio(measure: Effect['measure']): boolean {
  return measure !== 'MD' && measure !== 'SMD';
}
