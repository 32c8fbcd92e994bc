import { AppError, isAppError } from '$lib/domain/errors';

export const LOCKED = 'another program has locked it';
const FULL = 'the disk is full';
const READ_ONLY = 'it may not be written to';
const DAMAGED = 'it is damaged';
const GONE = 'the connection to it was lost';
const NO_ANSWER = 'it did not answer in time';
const NO_HOST = 'its host was not found';
const REFUSED_LOGIN = 'it refused the user name or password';

/** By the code of the system, of SQLite (with or without its suffix) or of PostgreSQL. */
const REASONS: Record<string, string> = {
  EACCES: 'this user may not write to it',
  EPERM: 'this user may not write to it',
  EROFS: 'it is on a read-only disk',
  EEXIST: 'it is a file, not a folder',
  ENOTDIR: 'part of its path is a file, not a folder',
  ENOSPC: FULL,
  EDQUOT: FULL,
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: GONE,
  EPIPE: GONE,
  ETIMEDOUT: NO_ANSWER,
  EHOSTUNREACH: NO_ANSWER,
  ENOTFOUND: NO_HOST,
  EAI_AGAIN: NO_HOST,
  SQLITE_FULL: FULL,
  SQLITE_IOERR: 'the disk is full or failing',
  SQLITE_CANTOPEN: 'its disk is read-only, or this user may not write there',
  SQLITE_READONLY: READ_ONLY,
  SQLITE_BUSY: LOCKED,
  SQLITE_NOTADB: 'it is not a database',
  SQLITE_CORRUPT: DAMAGED,
  '25006': READ_ONLY,
  '28000': REFUSED_LOGIN,
  '28P01': REFUSED_LOGIN,
  '3D000': 'it does not exist',
  '42501': 'this user lacks the right to use or create its tables',
  '53100': FULL,
  '53300': 'it has too many connections',
  '55P03': LOCKED,
  '57014': NO_ANSWER,
  '57P01': GONE,
  '57P02': GONE,
  '57P03': 'it is starting or shutting down',
  XX001: DAMAGED,
};

/** The PostgreSQL client gives these no code. */
const BY_MESSAGE: [RegExp, string][] = [
  [/timeout/i, NO_ANSWER],
  [/^Connection terminated|not queryable/, GONE],
  [/^SASL: .*password/, 'it asks for a password'],
];

/** Why a database can't be used, in plain words. Undefined for an error that is no fault of the storage. */
export function faultReason(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const { code } = error as NodeJS.ErrnoException;
  if (isAppError(error)) return faultReason(error.cause);
  if (code) return REASONS[code] ?? REASONS[code.split('_', 2).join('_')];
  return BY_MESSAGE.find(([pattern]) => pattern.test(error.message))?.[1];
}

/** For a database in use. Visitors read the message, so it names no file or host. Other errors pass unchanged. */
export function explainFault(error: unknown, what = 'database'): unknown {
  const reason = !isAppError(error) && faultReason(error);
  return reason ? new AppError('storage', `The ${what} can't be used: ${reason}.`, 503, { cause: error }) : error;
}

/** For a database that would not open. Whoever runs the server reads the message. */
export function openingFault(code: string, what: string, cause: unknown, advice: string): AppError {
  const reason = faultReason(cause) ?? (cause as Error).message.replace(/\.$/, '');
  return new AppError(code, `${what} can't be used: ${reason}. ${advice}`, 500, { cause });
}
