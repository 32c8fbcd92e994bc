import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { isAppError } from '$lib/domain/errors';
import type { Log } from '$lib/server/log';

/** The text repeats the structured result, for clients that read only text. */
export function structured(content: Record<string, unknown>, isError = false): CallToolResult {
  return { content: [{ type: 'text', text: JSON.stringify(content) }], structuredContent: content, isError };
}

/** Left to itself, the SDK would show the caller the message of any fault. */
export async function answer(log: Log, work: () => Promise<CallToolResult>): Promise<CallToolResult> {
  try {
    return await work();
  } catch (error) {
    if (!isAppError(error)) log.error({ err: error }, 'Tool call failed');
    const text = isAppError(error) ? error.message : 'The server met a fault. Its log has the details.';
    return { content: [{ type: 'text', text }], isError: true };
  }
}
