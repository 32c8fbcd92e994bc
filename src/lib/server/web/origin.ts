const LOOPBACK = /^(?:(?:[^:]*\.)?localhost|127\.[\d.]+|\[::1\])(?::\d+)?$/;

/** Each proxy adds its own value to the list: the first is the browser's. */
export const forwarded = (headers: Headers, name: string): string | undefined =>
  headers.get(`x-forwarded-${name}`)?.split(',')[0]?.trim().toLowerCase() || undefined;

export const hostOf = ({ headers, url }: Request): string => headers.get('host')?.toLowerCase() ?? new URL(url).host;

/** Whether the browser speaks TLS to a proxy in front. A client that lies about it spoils only its own cookie. */
export function isSecure(request: Request): boolean {
  const { headers } = request;
  if (forwarded(headers, 'proto') === 'https') return true;
  // Browsers send this header only over TLS or to loopback, which shows up a proxy that says nothing.
  return headers.has('sec-fetch-site') && !LOOPBACK.test(forwarded(headers, 'host') ?? hostOf(request));
}

/** The origin as the client sees it. SvelteKit's own takes every request for HTTPS. */
export function publicOrigin(request: Request): string {
  const scheme = isSecure(request) ? 'https' : 'http';
  const address = `${scheme}://${forwarded(request.headers, 'host') ?? hostOf(request)}`;
  return new URL(URL.canParse(address) ? address : request.url).origin;
}
