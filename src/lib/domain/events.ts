import { z } from 'zod';
import { assessmentSchema } from './assessment';
import { correctionSchema } from './correction';
import { evidenceSchema } from './evidence';
import { limitsSchema } from './limits';
import { usageSchema } from './models';
import { reportSchema } from './report';
import {
  failureSchema,
  flowSchema,
  modeSchema,
  noticeSchema,
  phaseSchema,
  sentQuerySchema,
  sourceStatusSchema,
  stepSchema,
} from './run';
import { topicSchema } from './topic';

const scoresSchema = evidenceSchema.pick({ id: true, relevance: true, appraisal: true, otherAppraisals: true });

export const runEventSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('started'),
    id: z.string(),
    conversationId: z.string(),
    question: z.string(),
    mode: modeSchema,
    engine: z.string(),
    at: z.string(),
  }),
  /** The run waits for its turn. Place 1 is next. */
  z.object({ type: z.literal('queued'), place: z.number().int() }),
  /** The wait is over. Only a run that was queued has one. */
  z.object({ type: z.literal('admitted') }),
  /** Its worker was lost, and the work begins afresh: all since `started` is void. */
  z.object({ type: z.literal('restarted'), notice: noticeSchema }),
  z.object({ type: z.literal('planned'), topic: topicSchema, limits: limitsSchema }),
  stepSchema.omit({ phase: true }).extend({ type: phaseSchema }),
  /** A source's standing over the run so far, and the queries it was sent since its last such event. */
  z.object({ type: z.literal('source'), source: sourceStatusSchema, queries: z.array(sentQuerySchema) }),
  /** New records, or fuller copies of earlier ones. `replaces` lists ids that turned out to be duplicates. */
  z.object({
    type: z.literal('evidence'),
    evidence: z.array(evidenceSchema),
    replaces: z.array(z.string()).optional(),
  }),
  z.object({
    type: z.literal('appraised'),
    changes: z.array(scoresSchema),
    flow: flowSchema,
  }),
  z.object({ type: z.literal('assessed'), assessment: assessmentSchema }),
  z.object({ type: z.literal('notice'), notice: noticeSchema }),
  z.object({ type: z.literal('usage'), usage: usageSchema }),
  /** The next whole Markdown blocks of the report, already verified, and the records that they are the first to cite. */
  z.object({ type: z.literal('text'), markdown: z.string(), cited: z.array(z.string()).optional() }),
  z.object({ type: z.literal('complete'), report: reportSchema }),
  z.object({ type: z.literal('stopped') }),
  z.object({ type: z.literal('failed'), error: failureSchema }),
]);
export type RunEvent = z.infer<typeof runEventSchema>;
export type EventOf<Type extends RunEvent['type']> = Extract<RunEvent, { type: Type }>;

/** A finished run's answer, worked out again under a reader's corrections. It lies over the log, which never changes. */
export const revisionSchema = z.object({
  type: z.literal('revised'),
  corrections: z.array(correctionSchema),
  changes: z.array(scoresSchema),
  report: reportSchema,
});
export type Revision = z.infer<typeof revisionSchema>;
