import { z } from 'zod';
import type { Mode } from './run';

const LOOKS_LIKE_KEY = /^(?:sk-|hf_)/;
const filled = (schema: z.ZodString, error: string) =>
  z
    .string({ error })
    .trim()
    .pipe(schema)
    .nullish()
    .transform((value) => value || undefined)
    .optional();

const MODEL = 'The model must be an id such as the provider lists, with no spaces.';
const KEY = 'The key must be plain text with no spaces. Copy it again.';

/** A visitor's choice of engine. It has no address, so that nobody can point the server at one. */
export const modelChoiceSchema = z
  .strictObject(
    {
      provider: z.enum(['builtin', 'openai', 'anthropic', 'huggingface'], {
        error: 'The provider must be builtin, openai, anthropic or huggingface.',
      }),
      model: filled(z.string().regex(/^[\w.:/@+-]{0,120}$/, MODEL), MODEL),
      apiKey: filled(z.string().regex(/^[!-~]{0,500}$/, KEY), KEY),
    },
    { error: '"model" must be an object with a "provider" and at most a "model" and an "apiKey".' },
  )
  // The model's id is stored with the run.
  .refine(
    ({ model, apiKey }) => !model || !(LOOKS_LIKE_KEY.test(model) || model === apiKey),
    'The model looks like a key. Give the key in its own field.',
  );
export type ModelChoice = z.output<typeof modelChoiceSchema>;
export type VisitorProvider = ModelChoice['provider'];

/** What a run has asked of its model so far, and the most that it may. */
export const usageSchema = z.object({
  calls: z.number().int(),
  inputTokens: z.number().int(),
  outputTokens: z.number().int(),
  maxCalls: z.number().int(),
  maxTokens: z.number().int(),
});
export type Usage = z.infer<typeof usageSchema>;

/** What a run gets when it names no model, and the providers that a visitor may bring a key for. */
export interface ModelsInfo {
  host: { engine: string; mode: Mode };
  providers: { id: Exclude<VisitorProvider, 'builtin'>; label: string; defaultModel: string }[];
}
