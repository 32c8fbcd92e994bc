import { z } from 'zod';
import { assessmentSchema } from './assessment';
import { correctionSchema } from './correction';
import { limitsSchema } from './limits';
import { evidenceSchema, sourceNameSchema } from './evidence';
import { usageSchema } from './models';
import { reportSchema } from './report';
import { topicSchema } from './topic';

export const modeSchema = z.enum(['simple', 'advanced']);
export type Mode = z.infer<typeof modeSchema>;

export const phaseSchema = z.enum(['searching', 'judging', 'hypothesizing', 'analyzing', 'reporting']);
export type Phase = z.infer<typeof phaseSchema>;

/** A source over the whole run. `failed` with a count above 0 means that it answered only some of the searches. */
export const sourceStatusSchema = z.object({
  name: sourceNameSchema,
  status: z.enum(['found', 'empty', 'failed']),
  count: z.number().int(),
  error: z.string().optional(),
  /** It counts as failed because this server was too busy to ask it. */
  busy: z.literal(true).optional(),
  /** How many of its searches were given up for this server's load. */
  skipped: z.number().int().optional(),
  /** It took over the searches of a source whose queue was long. */
  standsInFor: sourceNameSchema.optional(),
});
export type SourceStatus = z.infer<typeof sourceStatusSchema>;

export const noticeSchema = z.object({ code: z.string(), message: z.string() });
export type Notice = z.infer<typeof noticeSchema>;

/** A query exactly as a source was sent it. */
export const sentQuerySchema = z.object({
  source: sourceNameSchema,
  query: z.string(),
  /** How many records the source says match. Absent where it failed or does not say. */
  hits: z.number().int().optional(),
});
export type SentQuery = z.infer<typeof sentQuerySchema>;

/** What became of the records: found = duplicates + offTopic + kept. */
export const flowSchema = z.object({
  found: z.number().int(),
  duplicates: z.number().int(),
  offTopic: z.number().int(),
  kept: z.number().int(),
});
export type Flow = z.infer<typeof flowSchema>;

/** A line of the timeline. */
export const stepSchema = z.object({
  phase: phaseSchema,
  round: z.number().int(),
  message: z.string(),
  /** In advanced mode: the specialist at work, and why the manager called on it. */
  agent: z.string().optional(),
  reason: z.string().optional(),
});
export type Step = z.infer<typeof stepSchema>;

export const failureSchema = z.object({
  code: z.string(),
  message: z.string(),
  /** Questions that can be answered instead. */
  suggestions: z.array(z.string()).optional(),
});
export type Failure = z.infer<typeof failureSchema>;

export const runSchema = z.object({
  id: z.string(),
  conversationId: z.string(),
  question: z.string(),
  mode: modeSchema,
  status: z.enum(['running', 'complete', 'stopped', 'failed']),
  /** `builtin` or `provider/model`. */
  engine: z.string(),
  startedAt: z.string(),
  /** Its place in the queue, from 1, while it waits for its turn. */
  place: z.number().int().optional(),
  topic: topicSchema.nullable(),
  limits: limitsSchema,
  steps: z.array(stepSchema),
  sources: z.array(sourceStatusSchema),
  queries: z.array(sentQuerySchema),
  flow: flowSchema,
  notices: z.array(noticeSchema),
  evidence: z.array(evidenceSchema),
  assessments: z.array(assessmentSchema),
  /** The report's Markdown so far, while it is being written. */
  draft: z.string(),
  /** The ids of the records that the draft cites, in the order of their numbers. */
  draftReferences: z.array(z.string()).optional(),
  report: reportSchema.nullable(),
  /** The reader's corrections, which `evidence` and `report` already reflect. */
  corrections: z.array(correctionSchema),
  /** Present once a model has been called. */
  usage: usageSchema.optional(),
  error: failureSchema.optional(),
});
export type Run = z.infer<typeof runSchema>;
