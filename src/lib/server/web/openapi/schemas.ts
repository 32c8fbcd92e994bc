import { z } from 'zod';
import { assessmentSchema } from '$lib/domain/assessment';
import type { Attached, Attachment } from '$lib/domain/attachment';
import { conversationSchema } from '$lib/domain/conversation';
import { runEventSchema } from '$lib/domain/events';
import { appraisalSchema, evidenceSchema, sourceNameSchema, trialSchema } from '$lib/domain/evidence';
import { limitsSchema } from '$lib/domain/limits';
import { modelChoiceSchema, type ModelsInfo } from '$lib/domain/models';
import { citationSchema, reportSchema, verdictSchema } from '$lib/domain/report';
import { modeSchema, runSchema, sourceStatusSchema } from '$lib/domain/run';
import { conceptSchema, topicSchema } from '$lib/domain/topic';
import type { Health } from '$lib/server/app';

const count = z.number().int();

/** The schemas that have a name in the description, and so in a client generated from it. */
export const SCHEMAS = {
  Run: runSchema,
  RunEvent: runEventSchema,
  Conversation: conversationSchema,
  Evidence: evidenceSchema,
  Appraisal: appraisalSchema,
  Trial: trialSchema,
  Assessment: assessmentSchema,
  Report: reportSchema,
  Verdict: verdictSchema,
  Citation: citationSchema,
  Topic: topicSchema,
  Concept: conceptSchema,
  Limits: limitsSchema,
  SourceName: sourceNameSchema,
  SourceStatus: sourceStatusSchema,
  ModelChoice: modelChoiceSchema,
  Models: z.object({
    host: z.object({ engine: z.string(), mode: modeSchema }),
    providers: z.array(
      z.object({
        id: modelChoiceSchema.shape.provider.exclude(['builtin']),
        label: z.string(),
        defaultModel: z.string(),
      }),
    ),
  }) satisfies z.ZodType<ModelsInfo>,
  Attachment: z.object({ id: z.string(), name: z.string(), count }) satisfies z.ZodType<Attachment>,
  Attached: z.object({
    id: z.string(),
    name: z.string(),
    added: count,
    duplicates: count,
    skipped: z.array(z.object({ line: count, reason: z.string() })),
    notes: z.array(z.string()).optional(),
  }) satisfies z.ZodType<Attached>,
  Health: z.object({
    status: z.enum(['ok', 'draining']),
    version: z.string(),
    ranking: z.enum(['semantic', 'lexical']),
  }) satisfies z.ZodType<Health>,
  ShareLink: z.object({ url: z.string().nullable() }),
  Error: z.object({ error: z.object({ code: z.string(), message: z.string() }) }),
};
