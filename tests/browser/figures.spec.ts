import { laterPaper, QUESTION } from '../support/mock-records';
import { expectAccessible, overflowsSideways } from './chat-page';
import { expect, test } from './fixtures';

const drawing = (page, name) => page.getByRole('group', { name, exact: true });

test('the evidence map works by keyboard, and a mark opens its quote', async ({ page, chat }) => {
  await chat.ask(QUESTION);
  await chat.finished();
  const map = drawing(page, 'Evidence map');
  const marks = map.getByRole('button');
  await expect(marks.first()).toHaveAccessibleName(/Randomised trial, 1,100 participants\. Benefit/);
  await expect(map.locator('[tabindex="0"]')).toHaveCount(1);
  await marks.first().focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect(chat.dialog.locator('mark').first()).toContainText('Gorsedale');
  await page.keyboard.press('Escape');
  await expect(marks.nth(1)).toBeFocused();
  await expect(drawing(page, 'Forest plot')).toHaveCount(0);
});

test('an arrow of the mechanism diagram opens its quote', async ({ page, chat, sources }) => {
  sources.added.push({
    ...laterPaper,
    title: 'How zorvatinib acts in mice with migraine',
    abstractText: 'Zorvatinib inhibited mTOR signalling in mice. Activation of mTOR contributes to migraine.',
    pubTypeList: { pubType: ['Journal Article'] },
  });
  await chat.answer(QUESTION);
  const diagram = drawing(page, 'Proposed mechanisms');
  await expect(diagram.getByRole('link', { name: /Search PubMed/ }).first()).toHaveAttribute('href', /zorvatinib/i);
  expect(await overflowsSideways(page)).toBe(false);
  await diagram.getByRole('button', { name: /^Zorvatinib inhibits mTOR/ }).click();
  await expect(chat.dialog.locator('p mark').first()).toContainText('inhibited mTOR signalling');
});

test('a row of the forest plot opens its numbers, and the figures pass axe', async ({ page, chat, sources }) => {
  sources.aside = ' (odds ratio 0.61; 95% CI 0.45 to 0.80)';
  await chat.ask(QUESTION);
  await chat.finished();
  const row = drawing(page, 'Forest plot').getByRole('button').first();
  await expect(row).toHaveAccessibleName(/OR 0\.61, 95% interval 0\.45 to 0\.80/);
  await expectAccessible(page, 'figure');
  await row.click();
  await expect(chat.dialog.locator('p mark').first()).toContainText('odds ratio 0.61');
});
