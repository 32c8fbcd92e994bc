import { z } from 'zod';
import { AppError } from '$lib/domain/errors';
import { limitsSchema } from '$lib/domain/limits';
import { modelChoiceSchema } from '$lib/domain/models';

export const MAX_QUESTION_LENGTH = 2000;

const optional = <Schema extends z.ZodType>(schema: Schema) =>
  schema.nullish().transform((value) => value ?? undefined);

/** How a run is to be made, whichever route or command asks for it. */
export const runOptionsShape = {
  mode: optional(
    z
      .enum(['simple', 'advanced', 'magentic'], { error: 'The mode must be simple or advanced.' })
      .transform((mode) => (mode === 'magentic' ? 'advanced' : mode)),
  ),
  offline: optional(z.boolean({ error: '"offline" must be true or false.' })),
  limits: optional(limitsSchema),
  model: optional(modelChoiceSchema),
  /** Asks that run's question again, and says what has changed. */
  recheck: optional(z.string({ error: '"recheck" must be the id of a run.' })),
  conversationId: optional(z.string({ error: '"conversationId" must be text.' })),
};

export const runRequestSchema = z.object(
  {
    question: z
      .string({ error: 'Give the question as text, in "question".' })
      // Control characters would reach terminals and break text columns.
      .transform((text) => text.replace(/[^\P{Cc}\n]/gu, ' ').trim())
      .refine((text) => text.length > 0, 'The question is empty.')
      .refine(
        (text) => text.length <= MAX_QUESTION_LENGTH,
        `The question is too long: the limit is ${MAX_QUESTION_LENGTH} characters.`,
      ),
    ...runOptionsShape,
  },
  { error: 'The request must be a JSON object.' },
);
export type RunRequest = Pick<z.output<typeof runRequestSchema>, 'question'> &
  Partial<z.output<typeof runRequestSchema>>;

/** Parses what a user sent, by a schema whose messages are whole sentences. */
export function parseRequest<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  throw new AppError('bad_request', [...new Set(parsed.error.issues.map((issue) => issue.message))].join(' '));
}
