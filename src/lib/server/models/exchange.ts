import { createAnthropic } from '@ai-sdk/anthropic';
import { createOpenAI } from '@ai-sdk/openai';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { generateText, Output, streamText, tool, type LanguageModel } from 'ai';
import type { z } from 'zod';
import type { Connection } from './connection';
import { ModelFailure } from './failure';

// The SDK prints its warnings to stdout, which belongs to a command's result.
globalThis.AI_SDK_LOG_WARNINGS = false;

export type Tools = Record<string, { description: string; input: z.ZodType }>;

export interface Call {
  system: string;
  prompt: string;
  maxOutputTokens: number;
  /** Asks the server to hold the reply to this shape. */
  schema?: z.ZodType;
  tools?: Tools;
  /** Streams the reply, and is given all of it so far. */
  onText?(text: string): void;
}

export interface Reply {
  text: string;
  toolCalls: { toolName: string; input: unknown }[];
  /** It ran into the limit on output. */
  truncated: boolean;
  inputTokens?: number;
  outputTokens?: number;
}

/** Bounds a server that ignores the limit on output. */
const MOST_CHARACTERS = 200_000;

/** One request to a provider, with no retry. */
export async function exchange(
  connection: Connection,
  { schema, tools, onText, ...call }: Call,
  fetch: typeof globalThis.fetch,
  abortSignal: AbortSignal,
): Promise<Reply> {
  const request = {
    ...call,
    abortSignal,
    model: languageModel(connection, fetch),
    maxRetries: 0,
    providerOptions: { openai: { store: false } },
    // The reply is taken as text, because the SDK's parser gives up on JSON that can be recovered.
    output: schema && { ...Output.text(), responseFormat: Output.object({ schema }).responseFormat },
    tools:
      tools &&
      Object.fromEntries(
        Object.entries(tools).map(([name, { description, input }]) => [
          name,
          tool({ description, inputSchema: input }),
        ]),
      ),
  };
  if (!onText) {
    const { text, toolCalls, finishReason, usage } = await generateText(request);
    const { inputTokens, outputTokens } = usage;
    const truncated = finishReason === 'length';
    return { text: text.slice(0, MOST_CHARACTERS), toolCalls, truncated, inputTokens, outputTokens };
  }

  let text = '';
  try {
    for await (const part of streamText({ ...request, onError: () => {} }).fullStream) {
      if (part.type === 'error') throw part.error;
      if (part.type === 'text-delta') onText((text += part.text));
      if (text.length > MOST_CHARACTERS) break;
      if (part.type !== 'finish' || (part.finishReason === 'other' && !part.rawFinishReason)) continue;
      const { inputTokens, outputTokens } = part.totalUsage;
      return { text, toolCalls: [], truncated: part.finishReason === 'length', inputTokens, outputTokens };
    }
  } catch (error) {
    if (!text) throw error;
  }
  throw new ModelFailure('model_cut_off', connection);
}

/** The key and the address are always given, or the packages would look for them in the environment. */
function languageModel(
  { provider, model, baseUrl, apiKey = '' }: Connection,
  fetch: typeof globalThis.fetch,
): LanguageModel {
  const options = { baseURL: baseUrl, apiKey, fetch };
  if (provider === 'openai') return createOpenAI(options).responses(model);
  if (provider === 'anthropic') return createAnthropic(options)(model);
  return createOpenAICompatible({ ...options, name: 'server', includeUsage: true, supportsStructuredOutputs: true })(
    model,
  );
}
