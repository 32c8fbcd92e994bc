import { QUESTION } from '../support/mock-records';
import { expectAccessible, hydrated } from './chat-page';
import { expect, test } from './fixtures';

async function submit(page, fields) {
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(value);
  await page.getByRole('button', { name: 'Test', exact: true }).click();
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with scripts' : 'without scripts', () => {
    test.use({ javaScriptEnabled });

    test('GRIM tests a mean, a scale and a percentage, and names bad input', async ({ page }) => {
      await page.goto('/grim');
      if (javaScriptEnabled) await hydrated(page);
      const finding = page.getByRole('main').getByRole('status');
      await submit(page, { 'Reported mean': '4,11', 'Sample size': '15' });
      await expect(finding).toContainText(/Impossible.*4\.07.*4\.13/s);
      await expect(page.getByRole('img', { name: 'Possible means by sample size' })).toBeVisible();

      await submit(page, { 'Items a person': '3' });
      await expect(finding).toContainText('185 ÷ 45');
      await submit(page, { 'Sample size': '500' });
      await expect(finding).toContainText('can’t tell');

      await page.getByLabel('It is a percentage').check();
      await submit(page, { 'Reported mean': '42.5', 'Sample size': '40', 'Items a person': '' });
      await expect(finding).toContainText('17 of 40');

      await submit(page, { 'Sample size': '<b>many' });
      await expect(page.getByLabel('Sample size')).toHaveAccessibleDescription(/whole number/);
      await expect(page.getByLabel('Sample size')).toHaveValue('<b>many');
    });
  });
}

test('the GRIM page passes axe in both themes', async ({ page }) => {
  await page.goto('/grim?mean=3.47&n=28');
  await expectAccessible(page);
});

test('a card points out a percentage that its counts can’t give', async ({ chat, sources }) => {
  sources.aside = ', in 12 of 40 (35.0%)';
  await chat.ask(QUESTION);
  await chat.finished();
  await expect(chat.cards.first()).toContainText('“12 of 40 (35.0%)”, but those counts give 30.0%');
});
