import { expect, it } from 'vitest';
import { isForeignWrite, publicOrigin } from './origin';

const request = (headers, method = 'POST') => new Request('https://app.test:7860/api/runs', { method, headers });

it.each([
  [{}, false],
  [{ origin: 'http://app.test:7860' }, false],
  [{ origin: 'http://app.test:7861' }, true],
  [{ origin: 'null' }, true],
  [{ origin: 'http://front.test', 'x-forwarded-host': 'front.test, inner.test' }, false],
  [{ origin: 'https://front.test', 'sec-fetch-site': 'same-origin' }, false],
  [{ origin: 'https://other.app.test', 'sec-fetch-site': 'same-site' }, true],
])('takes a write with %j for foreign: %s', (headers, foreign) => {
  expect(isForeignWrite(request(headers))).toBe(foreign);
  expect(isForeignWrite(request(headers, 'GET'))).toBe(false);
});

it.each([
  [{}, 'http://app.test:7860'],
  [{ 'x-forwarded-proto': 'https, http', 'x-forwarded-host': 'front.test' }, 'https://front.test'],
  [{ 'sec-fetch-site': 'cross-site' }, 'https://app.test:7860'],
  [{ 'sec-fetch-site': 'none', host: 'localhost:7860' }, 'http://localhost:7860'],
  [{ 'x-forwarded-host': '"><' }, 'https://app.test:7860'],
])('reads the origin of a request with %j as %s', (headers, origin) => {
  expect(publicOrigin(request(headers))).toBe(origin);
});
