import { z } from 'zod';
import { stanceSchema } from './evidence';

/** A reader's ruling on one record, which overrides its appraisal. */
export const correctionSchema = z.object({
  evidenceId: z.string(),
  excluded: z.boolean().optional(),
  stance: stanceSchema.optional(),
});
export type Correction = z.infer<typeof correctionSchema>;
