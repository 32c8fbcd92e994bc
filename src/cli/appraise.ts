import { once } from 'node:events';
import { isAppError } from '$lib/domain/errors';
import { type Compare, type Comparison, comparisonInputSchema } from '$lib/server/research/appraise/compare-studies';
import { type Line, readLines } from './appraise-lines';

type Failure = { error: { code: string; message: string } };

/**
 * Answers each line of a JSON Lines file (`-` for stdin) with one line, and gives the exit code.
 * Throws an AppError where the file itself can't be read.
 */
export async function appraiseFile(file: string, compare: Compare, out: NodeJS.WritableStream): Promise<number> {
  let exitCode = 0;
  for await (const line of readLines(file)) {
    const reply = await answer(line, compare);
    if ('error' in reply) exitCode = 1;
    if (!out.write(`${JSON.stringify(reply)}\n`)) await once(out, 'drain');
  }
  return exitCode;
}

async function answer({ number, text }: Line, compare: Compare): Promise<Comparison | Failure> {
  const failure = (code: string, cause: string): Failure => ({ error: { code, message: `Line ${number}: ${cause}` } });
  if (text === undefined) return failure('invalid_encoding', 'the text is not UTF-8. Save the file as UTF-8.');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    return failure(
      'invalid_json',
      `not valid JSON (${(error as Error).message}). Each line must hold one whole object.`,
    );
  }
  const input = comparisonInputSchema.safeParse(json);
  if (!input.success) {
    const causes = input.error.issues
      .slice(0, 5)
      .map(({ path, message }) => `${path.join('.') || 'the line'} ${message}`);
    return failure('invalid_input', `${causes.join('; ')}.`);
  }
  try {
    return await compare(input.data);
  } catch (error) {
    if (!isAppError(error)) throw error;
    return failure(error.code, error.message);
  }
}
