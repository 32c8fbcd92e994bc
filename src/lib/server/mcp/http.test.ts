import { expect, it } from 'vitest';
import { isForeign } from './http';

it.each([
  ['localhost:7860', undefined, false],
  ['localhost:7860', 'http://localhost:7860', false],
  ['[::1]:7860', 'http://[::1]:7860', false],
  ['app.example', 'https://app.example', false],
  ['localhost:7860', 'http://localhost:3000', true],
  ['app.example', 'https://other.example', true],
  ['rebound.example:7860', 'http://rebound.example:7860', true],
  ['localhost:7860', 'null', true],
])('to %s, a request from %s is foreign: %s', (host, origin, foreign) => {
  expect(isForeign(new Headers({ host, ...(origin && { origin }) }))).toBe(foreign);
});
