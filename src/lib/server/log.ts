import { destination, pino, stdTimeFunctions, type DestinationStream, type Logger } from 'pino';
import type { Settings } from './settings';

export type Log = Pick<Logger, 'debug' | 'info' | 'warn' | 'error'>;

/**
 * Writes JSON lines to stderr, because stdout belongs to a command's result. Nothing logs a secret on purpose, but a
 * library's error may quote one.
 */
export function createLog(
  level: Settings['LOG_LEVEL'],
  secrets: string[] = [],
  stream: DestinationStream = destination({ fd: 2, sync: true }),
): Log {
  return pino(
    {
      level,
      base: undefined,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      hooks: { streamWrite: createRedactor(secrets) },
    },
    stream,
  );
}

/** Leaves out an error's other fields, where clients keep the address or the body of a request, keys included. */
function describeError(error: unknown): object {
  return error instanceof Error ? { message: error.message, stack: error.stack } : { message: String(error) };
}

/** Blanks the secrets wherever they stand: plainly, in an address or in JSON. */
export function createRedactor(secrets: string[]): (text: string) => string {
  const spellings = secrets.flatMap((each) => [each, encodeURIComponent(each), JSON.stringify(each).slice(1, -1)]);
  const longestFirst = [...new Set(spellings)].sort((a, b) => b.length - a.length);
  return (text) => longestFirst.reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), text);
}
