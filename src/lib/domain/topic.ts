import { z } from 'zod';

/** A drug or a condition, with every name that it is searched and recognised by. */
export const conceptSchema = z.object({
  /** As it is written in mid-sentence: "metformin", "Alzheimer's disease". */
  name: z.string(),
  /** Other names, the most used first. */
  synonyms: z.array(z.string()),
  /** Short forms that are ambiguous alone ("AD"): recognised only beside a full name, and never searched. */
  abbreviations: z.array(z.string()),
  /** Longer phrases that hold one of its names but mean something else: "respiratory depression". */
  lookalikes: z.array(z.string()).optional(),
  /** What the user wrote, where that differs from `name`. */
  typed: z.string().optional(),
  /** Whether a vocabulary has it. An unknown concept is searched exactly as typed. */
  known: z.boolean(),
});
export type Concept = z.infer<typeof conceptSchema>;

/** How a question was read. With only a drug or only a condition, it is an open question. */
export const topicSchema = z.object({
  drug: conceptSchema.optional(),
  condition: conceptSchema.optional(),
  intent: z.enum(['treat', 'prevent']),
  /** A group or symptom that narrows the condition: "older adults", "fatigue". */
  focus: conceptSchema.optional(),
});
export type Topic = z.infer<typeof topicSchema>;

/** One drug for one condition: the unit that is appraised and given a verdict. */
export type Pair = Topic & { drug: Concept; condition: Concept };

export function isPair(topic: Topic): topic is Pair {
  return Boolean(topic.drug && topic.condition);
}

export { describeTopic } from './describe-topic';
