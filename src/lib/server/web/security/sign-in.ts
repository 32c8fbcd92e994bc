import type { Cookies } from '@sveltejs/kit';
import { isSecure } from '../origin';
import { isSame, issuePass, PASS_COOKIE, PASS_SECONDS } from './access-token';

export const SIGN_IN = '/sign-in';

export function signInAddress({ pathname, search }: URL): string {
  return pathname === '/' ? SIGN_IN : `${SIGN_IN}?${new URLSearchParams({ next: pathname + search })}`;
}

/** The page that was asked for before signing in, unless the link leads off this site. */
export function pageAfterSignIn(url: URL): string {
  const next = url.searchParams.get('next') ?? '/';
  if (!URL.canParse(next, url.origin)) return '/';
  const { origin, pathname, search } = new URL(next, url.origin);
  return origin === url.origin && /^\/(?!\/)/.test(pathname) ? pathname + search : '/';
}

/** Gives the browser a pass if the form holds the token. */
export async function signIn(request: Request, cookies: Cookies, token: string): Promise<boolean> {
  const given = (await request.formData().catch(() => undefined))?.get('token');
  if (typeof given !== 'string' || !isSame(given.trim(), token)) return false;
  const secure = isSecure(request);
  // As with the visitor's cookie, a cross-site iframe takes only a partitioned one, and that needs TLS.
  const reach = { secure, partitioned: secure, sameSite: secure ? 'none' : 'lax' } as const;
  cookies.set(PASS_COOKIE, issuePass(token), { path: '/', httpOnly: true, maxAge: PASS_SECONDS, ...reach });
  return true;
}
