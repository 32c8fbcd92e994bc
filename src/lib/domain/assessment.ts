import { z } from 'zod';

export const strengthSchema = z.enum(['weak', 'moderate', 'strong']);
export type Strength = z.infer<typeof strengthSchema>;

/** The judge's view of all the evidence after one round. */
export const assessmentSchema = z.object({
  round: z.number().int(),
  sufficient: z.boolean(),
  recommendation: z.enum(['continue', 'synthesize']),
  reasoning: z.string(),
  /** From 0 to 10. */
  quality: z.number(),
  /** From 0 to 10. */
  coverage: z.number(),
  candidates: z.array(
    z.object({
      drug: z.string(),
      originalUse: z.string().optional(),
      proposedUse: z.string(),
      mechanism: z.string().optional(),
      strength: strengthSchema,
    }),
  ),
  gaps: z.array(z.string()),
  /** At most five, in plain words. */
  nextQueries: z.array(z.string()),
});
export type Assessment = z.infer<typeof assessmentSchema>;
