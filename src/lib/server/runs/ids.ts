import { randomBytes } from 'node:crypto';

/** An id may be all that guards a run, a conversation or a share link, so it holds 128 random bits. */
export function newId(): string {
  return randomBytes(16).toString('hex');
}

/** Whether an id that a client made is long enough to be kept secret, and safe in an address. */
export function isUnguessable(id: string): boolean {
  return /^[\w-]{22,128}$/.test(id);
}
