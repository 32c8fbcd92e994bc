import { isIP } from 'node:net';
import { forwarded, hostOf } from '../origin';
import type { SecurityPolicy } from './policy';

const nameOf = (host: string): string => (URL.canParse(`http://${host}`) ? new URL(`http://${host}`).hostname : '');

/** A Space's proxy ends TLS and need not say so, nor under which name. This writes down what it would have said. */
export function assumeSpaceProxy(request: Request, { spaceHosts }: SecurityPolicy): void {
  const { headers } = request;
  const named = [forwarded(headers, 'host'), hostOf(request)];
  const host = spaceHosts.find((each) => named.includes(each)) ?? spaceHosts[0];
  if (!host) return;
  headers.set('x-forwarded-host', host);
  headers.set('x-forwarded-proto', 'https');
}

/** Whether another site's page is making a browser send this. Programs send neither header. */
export function isForeign(request: Request): boolean {
  const { headers } = request;
  const site = headers.get('sec-fetch-site');
  if (site !== null) return site !== 'same-origin' && site !== 'none';
  const origin = headers.get('origin');
  if (origin === null) return false;
  return !URL.canParse(origin) || ![hostOf(request), forwarded(headers, 'host')].includes(new URL(origin).host);
}

/**
 * A site can point its own name at this machine (DNS rebinding), and its page then passes for one of ours. It can't
 * do so with `localhost` or a bare address. Only `Host` counts, since such a page may add any forwarding header.
 */
export function isKnownHost(request: Request, { allowedHosts, spaceHosts }: SecurityPolicy): boolean {
  const name = nameOf(hostOf(request));
  return isIP(name.replace(/[[\]]/g, '')) > 0 || ['localhost', ...allowedHosts, ...spaceHosts].includes(name);
}

/** A rebound page can't be on HTTPS, for want of this server's certificate. */
export function mayBeRebound(request: Request, policy: SecurityPolicy): boolean {
  return Boolean(request.headers.get('origin')?.startsWith('http:')) && !isKnownHost(request, policy);
}
