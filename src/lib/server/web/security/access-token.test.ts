import { expect, it } from 'vitest';
import { issuePass, isValidPass, PASS_SECONDS } from './access-token';
import { pageAfterSignIn } from './sign-in';

const TOKEN = 'made-up-access-token';

it('honours a pass until it lapses, and only under the token that issued it', () => {
  const pass = issuePass(TOKEN, 0);
  expect(pass).not.toContain(TOKEN);
  expect(isValidPass(pass, TOKEN, PASS_SECONDS * 1000 - 1)).toBe(true);
  expect(isValidPass(pass, TOKEN, PASS_SECONDS * 1000)).toBe(false);
  expect(isValidPass(pass, `${TOKEN}-2`, 0)).toBe(false);
  for (const forged of [`9${pass}`, '', 'NaN.', TOKEN]) expect(isValidPass(forged, TOKEN, 0)).toBe(false);
});

it.each([
  ['/library?q=a+b', '/library?q=a+b'],
  ['https://other.test/', '/'],
  ['//other.test', '/'],
  ['/\\other.test', '/'],
  ['/.//other.test', '/'],
  ['javascript:void(0)', '/'],
  ['blob:https://app.test/https://other.test', '/'],
  ['http://[', '/'],
])('after signing in, turns %s into %s', (next, page) => {
  expect(pageAfterSignIn(new URL(`https://app.test/sign-in?${new URLSearchParams({ next })}`))).toBe(page);
});
