import type { SecurityPolicy } from './policy';

const POLICY = 'content-security-policy';
/** For all that is not one of the app's pages. An exported report carries its styles within it. */
const INERT = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

/** A page's policy comes from svelte.config.js. Its framers are added here, since a setting can change them. */
export function withSecurityHeaders(response: Response, { framers }: SecurityPolicy): Response {
  const { headers } = response;
  headers.set(POLICY, `${headers.get(POLICY) ?? INERT}; frame-ancestors ${framers.join(' ')}`);
  headers.set('x-content-type-options', 'nosniff');
  // The page's address holds the conversation's id, which may be its only secret.
  headers.set('referrer-policy', 'same-origin');
  return response;
}
