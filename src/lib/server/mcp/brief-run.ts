import { z } from 'zod';
import { evidenceSchema } from '$lib/domain/evidence';
import { DISCLAIMER } from '$lib/domain/labels';
import { candidateSchema, verdictSchema } from '$lib/domain/report';
import { runSchema, type Run } from '$lib/domain/run';
import { listRecords, marksOf, quotesOf } from '$lib/server/runs/export/records';
import { standingSchema } from './brief-records';

export const briefRunSchema = runSchema
  .pick({
    id: true,
    conversationId: true,
    question: true,
    status: true,
    engine: true,
    sources: true,
    notices: true,
    error: true,
  })
  .extend({
    verdict: verdictSchema.nullable().describe('Null for an open question, a short reply or a run with no report.'),
    candidates: z.array(candidateSchema.pick({ drug: true, condition: true, verdict: true, certainty: true })),
    markdown: z.string().nullable().describe('The report, whose [1] is reference number 1.'),
    references: z.array(
      evidenceSchema.pick({ id: true, title: true, url: true, date: true }).extend({
        number: z.number().int(),
        standing: standingSchema,
        quotes: z.array(z.string()).describe('Its cited passages that the report does not already spell out.'),
      }),
    ),
    evidenceCount: z.number().int().describe('How many records get_evidence can give.'),
    followUps: z.array(z.string()),
    disclaimer: z.string(),
  });

/** A whole run holds every abstract, which is far more than an agent's context can spare. */
export function briefRun(run: Run): z.infer<typeof briefRunSchema> {
  const { report } = run;
  const quotes = report && quotesOf(report);
  const markdown = report?.markdown.split('\n## References\n')[0];
  const references = listRecords(run)
    .filter(({ number }) => number)
    .map(({ record, number }) => ({
      ...record,
      number,
      standing: marksOf(record),
      quotes: quotes?.get(record.id)?.filter((quote) => !markdown?.includes(quote)) ?? [],
    }));
  return briefRunSchema.parse({
    ...run,
    verdict: report?.verdict ?? null,
    candidates: report?.candidates ?? [],
    markdown: markdown ?? null,
    references,
    evidenceCount: run.evidence.length,
    followUps: report?.followUps ?? [],
    disclaimer: DISCLAIMER,
  });
}
