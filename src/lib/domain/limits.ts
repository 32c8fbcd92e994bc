import { z } from 'zod';
import { designSchema, sourceNameSchema } from './evidence';

const year = z.number({ error: 'A year must be a number.' }).int().min(1800).max(2200);

/** What a question is confined to. A record outside the limits is left out as if it had not been found. */
export const limitsSchema = z.object({
  sources: z.array(sourceNameSchema).min(1, 'Choose at least one source.').optional(),
  years: z
    .object({ from: year.optional(), to: year.optional() })
    .refine(({ from, to }) => !from || !to || from <= to, 'The first year is after the last.')
    .optional(),
  humansOnly: z.boolean().optional(),
  peerReviewedOnly: z.boolean().optional(),
  designs: z.array(designSchema).min(1, 'Choose at least one design.').optional(),
  /** Only the papers that were attached to this conversation. */
  attachedOnly: z.boolean().optional(),
});
export type Limits = z.infer<typeof limitsSchema>;
