import { z } from 'zod';
import { AppError, isAppError } from '$lib/domain/errors';
import { isUnguessable } from '$lib/server/runs/ids';
import { parseRequest, runOptionsShape, runRequestSchema, type RunRequest } from '$lib/server/runs/run-request';
import type { Runs } from '$lib/server/runs/runs';

const error = '"messages" must be a list of messages, each with a "role" and its "parts".';
const messageSchema = z.object(
  {
    id: z.string({ error }).optional(),
    role: z.string({ error }),
    parts: z
      .array(z.object({ type: z.string({ error }), text: z.string({ error }).optional() }, { error }), { error })
      .optional(),
    /** The form that clients older than `parts` send. */
    content: z.string({ error }).optional(),
  },
  { error },
);
type Message = z.infer<typeof messageSchema>;

export const chatSchema = z.object(
  {
    id: z.string({ error: '"id" must be text.' }).nullish(),
    messages: z.array(messageSchema, { error }),
    ...runOptionsShape,
  },
  { error: 'The request must be a JSON object.' },
);

/** Reads the AI SDK's chat body as a request for a run. */
export async function readChatRequest(body: unknown, runs: Pick<Runs, 'state'>): Promise<RunRequest> {
  const { id, messages, conversationId, ...options } = parseRequest(chatSchema, body);
  const asked = messages.findLast((message) => message.role === 'user');
  if (!asked) throw new AppError('bad_request', '"messages" holds no message from the user.');
  if (conversationId !== undefined && !isUnguessable(conversationId)) {
    throw new AppError('bad_request', '"conversationId" must be 22 to 128 letters, digits, hyphens or underscores.');
  }
  return parseRequest(runRequestSchema, {
    ...options,
    question: textOf(asked),
    conversationId: conversationId ?? (id && isUnguessable(id) ? id : await conversationOfLastAnswer(messages, runs)),
  });
}

function textOf({ parts, content = '' }: Message): string {
  return parts?.flatMap((part) => (part.type === 'text' ? (part.text ?? []) : [])).join('\n') ?? content;
}

/**
 * Strangers may both call their chat "test", so a short id names no conversation. An answer's id is its run's, which
 * only the client that asked can know.
 */
async function conversationOfLastAnswer(messages: Message[], runs: Pick<Runs, 'state'>): Promise<string | undefined> {
  const runId = messages.findLast((message) => message.role === 'assistant')?.id;
  try {
    return runId ? (await runs.state(runId)).conversationId : undefined;
  } catch (failure) {
    if (isAppError(failure) && failure.status === 404) return undefined;
    throw failure;
  }
}
