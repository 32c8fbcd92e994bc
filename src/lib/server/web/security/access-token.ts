import { createHash, createHmac, timingSafeEqual } from 'node:crypto';

export const PASS_COOKIE = 'deepcritical_access';
export const PASS_SECONDS = 30 * 24 * 60 * 60;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Compares digests, so that the time taken shows neither the secret's length nor where it differs. */
export function isSame(given: string, secret: string): boolean {
  return timingSafeEqual(digest(given), digest(secret));
}

const sign = (expires: number, token: string): string =>
  `${expires}.${createHmac('sha256', token).update(`pass until ${expires}`).digest('base64url')}`;

/** What a browser keeps in place of the token. It lapses, and a new token voids it. */
export function issuePass(token: string, now = Date.now()): string {
  return sign(now + PASS_SECONDS * 1000, token);
}

export function isValidPass(pass: string, token: string, now = Date.now()): boolean {
  const expires = Number.parseInt(pass, 10);
  return expires > now && isSame(pass, sign(expires, token));
}

export function isBearerOf(headers: Headers, token: string): boolean {
  const [, given] = /^Bearer +(\S+)$/i.exec(headers.get('authorization') ?? '') ?? [];
  return given !== undefined && isSame(given, token);
}
