import { jsonrepair } from 'jsonrepair';
import { z } from 'zod';

const MOST_ATTEMPTS = 20;
/** Over all attempts. A model stuck in a loop opens many objects that never close, and each is slow to repair. */
const MOST_CHARACTERS = 200_000;
/** About the longest reply that a call allows. Past it, the time to repair grows far faster than the text. */
const LONGEST_REPAIRED = 40_000;

/** The objects in a reply, whatever prose, fences or thinking surround them. One that is cut short is closed. */
export function* objectsIn(reply: string): Generator<unknown> {
  const text = withoutThinking(reply);
  let start = text.indexOf('{');
  for (let attempt = 0, read = 0; start >= 0 && attempt < MOST_ATTEMPTS && read < MOST_CHARACTERS; attempt += 1) {
    const json = text.slice(start, endOfObject(text, start));
    read += json.length;
    try {
      yield parsed(json);
    } catch {
      // A brace in the prose: the object may begin at a later one.
    }
    start = text.indexOf('{', start + 1);
  }
}

/** Gives the first object that fits the schema, or else what is wrong, in words for the model. */
export function recover<Value>(reply: string, schema: z.ZodType<Value>): { value: Value } | { problem: string } {
  let problem: string | undefined;
  for (const object of objectsIn(reply)) {
    const result = schema.safeParse(object);
    if (result.success) return { value: result.data };
    problem ??= z.prettifyError(result.error).slice(0, 400);
  }
  return { problem: problem ?? 'It held no JSON object.' };
}

/** Repair comes second, because it can misread sound JSON that has a brace in a string. */
function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    if (json.length > LONGEST_REPAIRED) throw error;
    return JSON.parse(jsonrepair(json));
  }
}

/** Some templates open the tag in the prompt, so that only its end is in the reply. */
function withoutThinking(reply: string): string {
  const answer = reply.split(/<\/(?:think|thinking|reasoning)>/i).at(-1) ?? '';
  return answer.split(/<(?:think|thinking|reasoning)>/i)[0] ?? '';
}

function endOfObject(text: string, start: number): number {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at += 1) {
    const mark = text[at];
    if (inString && mark === '\\') at += 1;
    else if (mark === '"') inString = !inString;
    else if (!inString && mark === '{') depth += 1;
    else if (!inString && mark === '}' && --depth === 0) return at + 1;
  }
  return text.length;
}
