import { expect, it } from 'vitest';
import { publicOrigin } from '../origin';
import { assumeSpaceProxy, isForeign, isKnownHost, mayBeRebound } from './sites';

const request = (headers) => new Request('https://app.test:7860/api/runs', { method: 'POST', headers });
const policy = (given = {}) => ({ framers: [], allowedHosts: [], spaceHosts: [], ...given });

it.each([
  [{}, false],
  [{ origin: 'http://app.test:7860' }, false],
  [{ origin: 'http://app.test:7861' }, true],
  [{ origin: 'null' }, true],
  [{ origin: 'http://front.test', 'x-forwarded-host': 'front.test, inner.test' }, false],
  [{ origin: 'https://front.test', 'sec-fetch-site': 'same-origin' }, false],
  [{ origin: 'https://other.app.test', 'sec-fetch-site': 'same-site' }, true],
])('takes a request with %j for foreign: %s', (headers, foreign) => {
  expect(isForeign(request(headers))).toBe(foreign);
});

it.each([
  ['localhost:7860', true],
  ['127.0.0.1:7860', true],
  ['[::1]:7860', true],
  ['Named.test:8080', true],
  ['rebound.test:7860', false],
  ['localhost.rebound.test', false],
  ['"><', false],
])('knows the host %s: %s', (host, known) => {
  const sent = request({ host, origin: `http://${host}`, 'x-forwarded-host': 'named.test' });
  expect(isKnownHost(sent, policy({ allowedHosts: ['named.test'] }))).toBe(known);
  expect(mayBeRebound(sent, policy({ allowedHosts: ['named.test'] }))).toBe(!known);
});

it('takes neither a program nor a page on HTTPS for rebound', () => {
  expect(mayBeRebound(request({ host: 'app.test' }), policy())).toBe(false);
  expect(mayBeRebound(request({ host: 'app.test', origin: 'https://app.test' }), policy())).toBe(false);
});

it.each([
  [{ host: 'inner.test:7860' }, 'https://space.test'],
  [{ host: 'custom.test' }, 'https://custom.test'],
  [{ 'x-forwarded-host': 'forged.test', 'x-forwarded-proto': 'http' }, 'https://space.test'],
])('in a Space, reads the origin of a request with %j as %s', (headers, origin) => {
  const sent = request({ ...headers, origin });
  assumeSpaceProxy(sent, policy({ spaceHosts: ['space.test', 'custom.test'] }));
  expect(publicOrigin(sent)).toBe(origin);
  expect(isForeign(sent)).toBe(false);
});
