import { redirect, type RequestEvent } from '@sveltejs/kit';
import { AppError } from '$lib/domain/errors';
import { errorResponse } from '../api';
import { isBearerOf, isValidPass, PASS_COOKIE } from './access-token';
import { withSecurityHeaders } from './headers';
import type { SecurityPolicy } from './policy';
import { SIGN_IN, signInAddress } from './sign-in';
import { assumeSpaceProxy, isForeign, isKnownHost, mayBeRebound } from './sites';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];
const HEALTH = '/api/health';

/** Stands before every route. It refuses unknown host names, other sites' pages and callers without the token. */
export async function guard(event: RequestEvent, answer: () => Promise<Response>): Promise<Response> {
  const policy = event.locals.app.security;
  assumeSpaceProxy(event.request, policy);
  const refusal = event.route.id === HEALTH ? undefined : (wrongSite(event, policy) ?? noToken(event, policy));
  return withSecurityHeaders(refusal ?? (await answer()), policy);
}

function wrongSite({ request, route }: RequestEvent, policy: SecurityPolicy): Response | undefined {
  if (policy.allowedHosts.length && !isKnownHost(request, policy)) {
    return errorResponse(new AppError('unknown_host', 'This host name is not among ALLOWED_HOSTS.', 403));
  }
  // The protocol asks this of every MCP server, and no page of ours calls it, so it needs no setting.
  const foreign =
    route.id === '/mcp'
      ? isForeign(request) || mayBeRebound(request, policy)
      : isForeign(request) && !SAFE_METHODS.includes(request.method);
  if (!foreign) return undefined;
  return errorResponse(new AppError('foreign_origin', 'A page of another site may not change anything here.', 403));
}

function noToken(event: RequestEvent, { accessToken }: SecurityPolicy): Response | undefined {
  const { request, route, cookies, url, isDataRequest } = event;
  if (!accessToken || route.id === SIGN_IN) return undefined;
  if (isBearerOf(request.headers, accessToken) || isValidPass(cookies.get(PASS_COOKIE) ?? '', accessToken)) {
    return undefined;
  }
  const wantsPage = isDataRequest || request.headers.get('accept')?.includes('text/html');
  if (request.method === 'GET' && wantsPage) redirect(303, signInAddress(url));
  const message = 'This server is private. Reload the page to sign in, or send the token as "Authorization: Bearer".';
  return errorResponse(new AppError('token_needed', message, 401), { 'www-authenticate': 'Bearer' });
}
