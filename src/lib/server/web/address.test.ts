import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { callerAddress } from './address';

const PEER = '192.0.2.9';

describe("a caller's address", () => {
  it.each([
    ['198.51.100.1', 0, PEER],
    ['', 1, PEER],
    ['203.0.113.7, 198.51.100.1', 1, '198.51.100.1'],
    ['203.0.113.7, 198.51.100.1, 192.0.2.2', 2, '198.51.100.1'],
    ['198.51.100.1', 2, PEER],
    ['198.51.100.1:4711', 1, '198.51.100.1'],
    ['::ffff:198.51.100.1', 1, '198.51.100.1'],
    ['::FFFF:c633:6401', 1, '198.51.100.1'],
    ['2001:db8:0:1:aaaa::1', 1, '2001:db8:0:1::/64'],
    ['[2001:0DB8::1:2:3:4:5]:443', 1, '2001:db8:0:1::/64'],
    ['fe80::1%eth0', 1, 'fe80:0:0:0::/64'],
    ['somebody', 1, PEER],
  ])('with X-Forwarded-For "%s" and %i proxies is %s', (header, hops, address) => {
    expect(callerAddress(PEER, header, hops)).toBe(address);
  });

  it('does not depend on what the client wrote in the header', () => {
    const property = fc.property(fc.string(), fc.oneof(fc.ipV4(), fc.ipV6()), (forged, real) => {
      expect(callerAddress(PEER, `${forged}, ${real}`, 1)).toBe(callerAddress(real, forged, 0));
    });
    fc.assert(property, { seed: 1 });
  });
});
