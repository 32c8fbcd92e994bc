import { createHash, randomBytes } from 'node:crypto';
import type { Cookies } from '@sveltejs/kit';
import type { Visitor } from '$lib/server/store/conversation-store';

const NAME = 'deepcritical_visitor';
/** The longest that browsers allow. Each page renews it. */
const LIFE_SECONDS = 400 * 24 * 60 * 60;

function secretIn(cookies: Cookies): string | undefined {
  const secret = cookies.get(NAME);
  return secret && /^[\w-]{43}$/.test(secret) ? secret : undefined;
}

/** Only the hash goes further, so a copy of the database lets nobody pass for a visitor. */
export function visitorIn(cookies: Cookies): Visitor {
  const secret = secretIn(cookies);
  return secret && createHash('sha256').update(secret).digest('hex');
}

/** The `Set-Cookie` value for a page. A cross-site iframe takes only a partitioned cookie, and that needs TLS. */
export function visitorCookie(cookies: Cookies, secure: boolean): string {
  const secret = secretIn(cookies) ?? randomBytes(32).toString('base64url');
  const reach = secure ? 'SameSite=None; Secure; Partitioned' : 'SameSite=Lax';
  return `${NAME}=${secret}; Path=/; Max-Age=${LIFE_SECONDS}; HttpOnly; ${reach}`;
}
