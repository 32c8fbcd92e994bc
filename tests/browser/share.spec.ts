import { QUESTION } from '../support/mock-records';
import { expectAccessible } from './chat-page';
import { expect, test } from './fixtures';

test('a report is shared, read with no script and no cookie, and revoked', async ({ page, chat, browser }) => {
  test.slow();
  await chat.ask(QUESTION);
  await chat.finished();
  const share = page.getByRole('button', { name: 'Share', exact: true });
  await share.click();
  await chat.dialog.getByRole('button', { name: 'Create link' }).click();
  const link = await chat.dialog.getByRole('textbox', { name: 'Share link' }).inputValue();
  await expectAccessible(page);
  expect(await page.evaluate(() => navigator.clipboard)).toBeUndefined();
  await chat.dialog.getByRole('button', { name: 'Copy link' }).click();
  await expect(chat.dialog.getByRole('status')).toHaveText('Link copied.');
  await page.keyboard.press('Escape');
  await expect(share).toBeFocused();
  await chat.field.press('ControlOrMeta+v');
  await expect(chat.field).toHaveValue(link);

  const reader = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await reader.goto(link);
  await expect(reader.getByRole('heading', { name: 'Verdict: Supported' })).toBeVisible();
  await reader.getByRole('heading', { name: 'Method' }).click();
  await expect(reader.getByText('The question was read as')).toBeVisible();
  await reader.getByRole('link', { name: '[1]', exact: true }).first().click();
  await expect(reader.locator(':target blockquote').first()).toBeInViewport();
  const downloading = reader.waitForEvent('download');
  await reader.getByRole('group', { name: 'Download' }).getByRole('link', { name: 'RIS' }).click();
  expect((await downloading).suggestedFilename()).toMatch(/zorvatinib.*\.ris$/);

  const audited = await page.context().newPage();
  await audited.goto(link);
  await expectAccessible(audited);

  await share.click();
  await chat.dialog.getByRole('button', { name: 'Revoke' }).click();
  await expect(chat.dialog.getByRole('button', { name: 'Create link' })).toBeFocused();
  expect((await reader.reload()).status()).toBe(404);
  await expect(reader.getByText('The link has been revoked')).toBeVisible();
  await audited.reload();
  await expectAccessible(audited);
  await reader.context().close();
});
