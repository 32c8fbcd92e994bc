import { isIP } from 'node:net';

/**
 * The address that limits are counted by. Each proxy adds the address that it heard from to the right of
 * `X-Forwarded-For`, so only as many entries as there are proxies can be believed. The client wrote the rest.
 */
export function callerAddress(peer: string, forwardedFor: string, proxyHops: number): string {
  // With too few entries, the request came round a proxy.
  const forwarded = proxyHops ? forwardedFor.split(',').at(-proxyHops) : undefined;
  return networkOf(forwarded ?? '') ?? networkOf(peer) ?? 'unknown';
}

/** An IPv4 address, or the /64 of an IPv6 one: a subscriber has all of that to choose from. */
function networkOf(entry: string): string | undefined {
  const text = entry.trim();
  // Some proxies add the port.
  const [, bracketed, dotted] = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/.exec(text) ?? [];
  const [address = ''] = (bracketed ?? dotted ?? text).split('%');
  if (isIP(address) === 4) return address;
  if (isIP(address) !== 6 || !URL.canParse(`http://[${address}]`)) return undefined;

  // A URL spells every IPv6 address in one way, in hexadecimal throughout.
  const halves = new URL(`http://[${address}]`).hostname.slice(1, -1).split('::');
  const [head = [], tail = []] = halves.map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  if (groups.slice(0, 6).join(':') !== '0:0:0:0:0:ffff') return `${groups.slice(0, 4).join(':')}::/64`;
  return groups
    .slice(6)
    .flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 255])
    .join('.');
}
