import { z } from 'zod';
import { AppError } from '$lib/domain/errors';
import { designSchema, sourceNameSchema } from '$lib/domain/evidence';
import { createApp } from '$lib/server/app';
import { formatSchema } from '$lib/server/runs/export/export-run';
import { parseRequest, runRequestSchema } from '$lib/server/runs/run-request';
import { loadSettings } from '$lib/server/settings';
import { printRun } from './export';
import { describeEvent } from './progress';
import { askedToEnd } from './signals';
import { printProgress } from './terminal';

export interface AskOptions {
  mode?: string;
  offline?: boolean;
  json?: boolean;
  format?: string;
  conversation?: string;
  sources?: string;
  designs?: string;
  from?: string;
  to?: string;
  humansOnly?: boolean;
  peerReviewedOnly?: boolean;
  attachedOnly?: boolean;
}

const listOf = (flag: string, names: string[]) =>
  z
    .string()
    .transform((list) => list.split(',').map((name) => name.trim().toLowerCase()))
    .refine((list) => list.every((name) => names.includes(name)), `${flag} takes any of: ${names.join(', ')}.`)
    .optional();

const year = (flag: string) =>
  z
    .string()
    .regex(/^(1[89]|2[01])\d\d$/, `${flag} must be a year, such as 2020.`)
    .transform(Number)
    .optional();

const limitFlagsSchema = z
  .object({
    sources: listOf('--sources', sourceNameSchema.options),
    designs: listOf('--designs', designSchema.options),
    from: year('--from'),
    to: year('--to'),
    humansOnly: z.boolean().optional(),
    peerReviewedOnly: z.boolean().optional(),
    attachedOnly: z.boolean().optional(),
  })
  .transform(({ from, to, ...others }) => (from || to ? { ...others, years: { from, to } } : others))
  // With no flag, a follow-up keeps the limits that it had.
  .transform((limits) => (Object.keys(limits).length ? limits : undefined));

/** Never loads the embedding model: a run is over about as soon as the model would be ready. */
export async function ask(question: string, options: AskOptions): Promise<void> {
  const format = parseRequest(formatSchema, options.format ?? (options.json ? 'json' : 'md'));
  if (options.json && format !== 'json') throw new AppError('bad_request', 'Give --json or --format, not both.');
  const limits = parseRequest(limitFlagsSchema, options);
  const request = parseRequest(runRequestSchema, {
    ...options,
    question,
    limits,
    conversationId: options.conversation,
  });
  const ending = askedToEnd();
  const app = await createApp(loadSettings());
  try {
    // A mistyped id is refused, rather than answered without the earlier turns.
    if (request.conversationId !== undefined) await app.conversations.get(request.conversationId, undefined);
    const { id, conversationId } = await app.runs.start(request);
    printProgress(`Run: ${id}\nConversation: ${conversationId}`);
    const watch = async () => {
      for await (const { event } of app.runs.follow(id)) {
        const line = describeEvent(event);
        if (line) printProgress(line);
      }
    };
    const watching = watch();
    await Promise.race([watching, ending.then(() => app.runs.stop(id))]);
    await watching;

    const run = await app.runs.get(id);
    if (run.report || format === 'json') printRun(run, format);
    if (run.status !== 'complete') process.exitCode = 1;
  } finally {
    await app.close();
  }
}
