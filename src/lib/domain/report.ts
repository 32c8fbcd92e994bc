import { z } from 'zod';
import { strengthSchema } from './assessment';

const verdictLabelSchema = z.enum(['supported', 'promising', 'mixed', 'not_supported', 'insufficient']);
export type VerdictLabel = z.infer<typeof verdictLabelSchema>;

const certaintySchema = z.enum(['high', 'moderate', 'low', 'very_low']);
export type Certainty = z.infer<typeof certaintySchema>;

export const verdictSchema = z.object({
  label: verdictLabelSchema,
  certainty: certaintySchema,
  reasons: z.array(z.string()),
});
export type Verdict = z.infer<typeof verdictSchema>;

export const citationSchema = z.object({ evidenceId: z.string(), quote: z.string() });
export type Citation = z.infer<typeof citationSchema>;

/** A finding has a citation; a computed statement is written by code from the run's own data. `text` is plain text. */
const statementSchema = z.object({
  kind: z.enum(['finding', 'computed']),
  text: z.string(),
  citations: z.array(citationSchema),
});
export type Statement = z.infer<typeof statementSchema>;

const sectionSchema = z.object({ heading: z.string(), statements: z.array(statementSchema) });
export type Section = z.infer<typeof sectionSchema>;

/** A chain from drug through target and pathway to effect, in which each link cites its own record. */
const hypothesisSchema = z.object({
  drug: z.string(),
  target: z.string(),
  pathway: z.string().optional(),
  effect: z.string(),
  links: z.array(z.object({ from: z.string(), to: z.string(), relation: z.string(), citation: citationSchema })),
  /** No one record ties the drug to the condition through this target: the chain joins separate studies. */
  untested: z.boolean(),
  supporting: z.array(citationSchema),
  contradicting: z.array(citationSchema),
  nextSearch: z.string(),
});
export type Hypothesis = z.infer<typeof hypothesisSchema>;

export const candidateSchema = z.object({
  drug: z.string(),
  condition: z.string(),
  verdict: verdictLabelSchema,
  certainty: certaintySchema,
  strength: strengthSchema,
  originalUse: z.string().optional(),
  mechanism: z.string().optional(),
  bestEvidence: z.object({ summary: z.string(), citation: citationSchema }).optional(),
  /** The furthest phase among its registered trials: "Phase 3". */
  phase: z.string().optional(),
});
export type Candidate = z.infer<typeof candidateSchema>;

export const reportSchema = z.object({
  /** Null for an open question or a short reply. */
  verdict: verdictSchema.nullable(),
  /** Best first. An open question leaves out the uses that are already approved. */
  candidates: z.array(candidateSchema),
  /** The approved uses that came up in an open question: drugs, or conditions where a drug was asked about. */
  approved: z.array(z.string()),
  hypotheses: z.array(hypothesisSchema),
  sections: z.array(sectionSchema),
  /** Evidence ids in the order of their numbers: citation 1 is the first. */
  references: z.array(z.string()),
  /** Questions worth asking next. */
  followUps: z.array(z.string()),
  markdown: z.string(),
});
export type Report = z.infer<typeof reportSchema>;
