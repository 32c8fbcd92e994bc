import { expect, it } from 'vitest';
import { publicOrigin } from './origin';

const request = (headers) => new Request('https://app.test:7860/api/runs', { headers });

it.each([
  [{}, 'http://app.test:7860'],
  [{ 'x-forwarded-proto': 'https, http', 'x-forwarded-host': 'front.test' }, 'https://front.test'],
  [{ 'sec-fetch-site': 'cross-site' }, 'https://app.test:7860'],
  [{ 'sec-fetch-site': 'none', host: 'localhost:7860' }, 'http://localhost:7860'],
  [{ 'x-forwarded-host': '"><' }, 'https://app.test:7860'],
])('reads the origin of a request with %j as %s', (headers, origin) => {
  expect(publicOrigin(request(headers))).toBe(origin);
});
