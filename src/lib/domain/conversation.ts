import { z } from 'zod';
import { runSchema } from './run';

const conversationSummarySchema = z.object({
  id: z.string(),
  title: z.string(),
  /** When its last question was asked. */
  updatedAt: z.string(),
  running: z.boolean(),
});
export type ConversationSummary = z.infer<typeof conversationSummarySchema>;

export const conversationListSchema = z.object({
  conversations: z.array(conversationSummarySchema),
  /** Send it as `before` to get the next page. Null on the last. */
  next: z.string().nullable(),
  /** False when the request came with no visitor's cookie, and so can have no history. */
  remembered: z.boolean(),
});
export type ConversationList = z.infer<typeof conversationListSchema>;

export const conversationSchema = z.object({ id: z.string(), title: z.string(), runs: z.array(runSchema) });
export type Conversation = z.infer<typeof conversationSchema>;
