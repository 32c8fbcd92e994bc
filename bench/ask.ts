import type { RunEvent } from '$lib/domain/events';
import { postJson, readSse } from '../tests/support/app-client';

export interface Asked {
  /** Each event, with the milliseconds from the question to its arrival. */
  events: (RunEvent & { ms: number })[];
  ms: number;
  complete: boolean;
}

/** Asks through `/api/chat`, as the page does. */
export async function ask(origin: string, question: string, options: object = {}): Promise<Asked> {
  const messages = [{ id: '1', role: 'user', parts: [{ type: 'text', text: question }] }];
  const events: Asked['events'] = [];
  const start = performance.now();
  const response = await postJson(`${origin}/api/chat`, { messages, ...options });
  if (!response.ok) throw new Error(`"${question}" was refused: ${await response.text()}`);
  for await (const { data } of readSse(response)) {
    if (data.type.startsWith('data-')) events.push({ ...data.data, ms: performance.now() - start });
  }
  return { events, ms: performance.now() - start, complete: events.at(-1)?.type === 'complete' };
}
