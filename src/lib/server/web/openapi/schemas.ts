import { z } from 'zod';
import { assessmentSchema } from '$lib/domain/assessment';
import { conversationSchema } from '$lib/domain/conversation';
import { runEventSchema } from '$lib/domain/events';
import { appraisalSchema, evidenceSchema, sourceNameSchema, trialSchema } from '$lib/domain/evidence';
import { limitsSchema } from '$lib/domain/limits';
import { citationSchema, reportSchema, verdictSchema } from '$lib/domain/report';
import { runSchema, sourceStatusSchema } from '$lib/domain/run';
import { conceptSchema, topicSchema } from '$lib/domain/topic';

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
  ShareLink: z.object({ url: z.string().nullable() }),
  Error: z.object({ error: z.object({ code: z.string(), message: z.string() }) }),
};
