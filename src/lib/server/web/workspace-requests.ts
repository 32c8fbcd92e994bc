import { z } from 'zod';
import { MAX_SEARCH_LENGTH, MAX_TITLE_LENGTH } from '$lib/domain/conversation-limits';
import { correctionSchema } from '$lib/domain/correction';
import { stanceSchema } from '$lib/domain/evidence';

const MAX_PAGE = 100;
const OBJECT = { error: 'The request must be a JSON object.' };
const LIMIT = { error: `"limit" must be a whole number from 1 to ${MAX_PAGE}.` };

export const listQuerySchema = z.object({
  q: z
    .string()
    .max(MAX_SEARCH_LENGTH, `The search is too long: the limit is ${MAX_SEARCH_LENGTH} characters.`)
    .default(''),
  before: z
    .string()
    .regex(/^[\dT:.Z-]{24}~[\w-]+$/, '"before" must be the "next" of an earlier page.')
    .transform((cursor) => ({ updatedAt: cursor.slice(0, 24), id: cursor.slice(25) }))
    .optional(),
  limit: z.coerce.number(LIMIT).int(LIMIT).min(1, LIMIT).max(MAX_PAGE, LIMIT).default(30),
});

export const renameSchema = z.object(
  {
    title: z
      .string({ error: 'Give the title as text, in "title".' })
      .transform((text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim())
      .refine((text) => text.length > 0, 'The title is empty.')
      .refine(
        (text) => [...text].length <= MAX_TITLE_LENGTH,
        `The title is too long: the limit is ${MAX_TITLE_LENGTH} characters.`,
      ),
  },
  OBJECT,
);

const correction = z.object(
  {
    evidenceId: z.string({ error: 'Each correction needs an "evidenceId".' }),
    excluded: z.boolean({ error: '"excluded" must be true or false.' }).optional(),
    stance: z
      .enum(stanceSchema.options, { error: `"stance" must be one of ${stanceSchema.options.join(', ')}.` })
      .optional(),
  } satisfies Record<keyof typeof correctionSchema.shape, z.ZodType>,
  { error: 'Each correction must be an object.' },
);

export const correctionsSchema = z.object(
  {
    corrections: z
      .array(correction, { error: 'Give the whole list of corrections, in "corrections".' })
      .refine((all) => new Set(all.map((each) => each.evidenceId)).size === all.length, 'A record is corrected twice.')
      // One that changes nothing would still be counted in the report's method.
      .transform((all) => all.filter(({ excluded, stance }) => excluded || stance)),
  },
  OBJECT,
);
