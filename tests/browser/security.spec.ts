import { QUESTION } from '../support/mock-records';
import { serve } from '../support/mock-server';
import { chatIn, expectAccessible, hydrated } from './chat-page';
import { expect, test } from './fixtures';

async function watchViolations(page) {
  const violations = [];
  await page.exposeFunction('violated', (violation) => violations.push(violation));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) =>
      window.violated(`${effectiveDirective} ${blockedURI} ${sourceFile} at ${location.pathname}`),
    ),
  );
  page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && violations.push(message.text()));
  return violations;
}

test('no page breaks its content security policy, which does stop a script @desktop', async ({ page, sources }) => {
  test.slow();
  const violations = await watchViolations(page);
  const chat = chatIn(page);
  const open = (path) => page.goto(path).then(() => hydrated(page));

  sources.aside = ' (odds ratio 0.61; 95% CI 0.45 to 0.80)';
  await open('/');
  await chat.answer(QUESTION);
  await page.getByRole('group', { name: 'Forest plot', exact: true }).getByRole('button').first().click();
  await page.keyboard.press('Escape');
  await chat.unfoldTimeline();
  await chat.button(/theme/).click();
  await chat.button(/^Options/).click();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  await chat.dialog.getByRole('button', { name: 'Create link' }).click();
  const link = await chat.dialog.getByRole('textbox', { name: 'Share link' }).inputValue();

  const others = ['/library?q=fever', '/library/advanced', '/grim?mean=3.51&n=20', '/s/none', '/c/none', '/nowhere'];
  for (const path of [page.url(), link, ...others]) await open(path);
  await expect(page.locator('#svelte-announcer')).toHaveCSS('position', 'absolute');
  expect(violations).toEqual([]);

  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<img src="/none" onerror="window.ran = 1">'),
  );
  await expect.poll(() => violations.join()).toContain('script-src-attr');
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('only a listed site may frame the app @desktop', async ({ page, site }) => {
  const host = await serve((_, response) =>
    response.setHeader('content-type', 'text/html').end(`<iframe src="${site.address}/grim"></iframe>`),
  );
  for (const [name, frames] of [
    ['host.test', 1],
    ['other.test', 0],
  ]) {
    await page.goto(host.origin.replace('127.0.0.1', name));
    await expect(page.frameLocator('iframe').getByLabel('Reported mean')).toHaveCount(frames);
  }
  host.close();
});

test.describe('a private server', () => {
  const TOKEN = 'made-up-access-token';
  test.use({ settings: { ACCESS_TOKEN: TOKEN } });

  test('asks for the token once, and then works', async ({ page }) => {
    await page.goto('/');
    const signIn = async (token) => {
      await page.getByLabel('Access token').fill(token);
      await page.getByRole('button', { name: 'Sign in' }).click();
    };
    await signIn('a wrong guess');
    await expect(page.getByRole('alert')).toHaveText("That is not this server's token.");
    await hydrated(page);
    await expectAccessible(page);
    await signIn(TOKEN);
    await page.waitForURL('/');
    await hydrated(page);
    await chatIn(page).answer(QUESTION);
    await page.reload();
    await expect(chatIn(page).verdict).toBeVisible();
  });
});
