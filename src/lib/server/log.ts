import { destination, pino, type Logger } from 'pino';
import type { Settings } from './settings';

export type Log = Pick<Logger, 'debug' | 'info' | 'warn' | 'error'>;

/** Writes JSON lines to stderr, because stdout belongs to a command's result. */
export function createLog(level: Settings['LOG_LEVEL']): Log {
  return pino({ level, base: undefined, serializers: { err: describeError } }, destination({ fd: 2, sync: true }));
}

/** Leaves out an error's other fields, where clients keep the address or the body of a request, keys included. */
function describeError(error: unknown): object {
  return error instanceof Error ? { message: error.message, stack: error.stack } : { message: String(error) };
}
