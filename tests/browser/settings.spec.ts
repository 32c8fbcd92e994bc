import { QUESTION } from '../support/mock-records';
import { startModelServer } from '../support/model-server';
import { expectAccessible } from './chat-page';
import { expect, test as base } from './fixtures';

const KEY = 'sk-made-up-for-a-test';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async models({}, use) {
    const server = await startModelServer();
    await use(server);
    server.close();
  },
  settings: ({ models }, use) => use(models.env),
});

async function enterKey(page, chat, provider, key) {
  await chat.openPanel('Model settings');
  await page.getByLabel('Provider').selectOption(provider);
  await page.getByLabel('API key').fill(key);
}

test('a key can be tested, stays in its tab, and can be forgotten', async ({ page, chat }) => {
  const addresses = [];
  page.on('request', (request) => addresses.push(request.url()));
  await enterKey(page, chat, 'openai', 'sk-bad_key');
  await chat.button('Test key').click();
  await expect(chat.dialog.getByRole('status')).toContainText('OpenAI refused the key');
  await expectAccessible(page);
  await page.getByLabel('Provider').selectOption('anthropic');
  await expect(page.getByLabel('API key')).toHaveValue('');
  await page.getByLabel('API key').fill(KEY);
  await chat.button('Test key').click();
  await expect(chat.dialog.getByRole('status')).toContainText('The key works with anthropic/');
  await chat.button('Save').click();

  await page.reload();
  await expect(chat.chips).toHaveText(['Model: anthropic']);
  const lasting = await page.context().storageState();
  expect(JSON.stringify([lasting, addresses, await page.content()])).not.toContain(KEY);
  await chat.button('Model: anthropic').click();
  await chat.button('Forget my key').click();
  await expect(chat.chips).toHaveCount(0);
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain(KEY);
});

for (const provider of ['openai', 'anthropic']) {
  test(`both modes run with ${provider}, and the timeline says who did what`, async ({ page, chat, models }) => {
    for (const mode of ['simple', 'advanced']) {
      await enterKey(page, chat, provider, KEY);
      await page.getByLabel('Model', { exact: true }).fill('made-up-model');
      await page.getByRole('radio', { name: new RegExp(`^${mode}`, 'i') }).check();
      await chat.button('Save').click();
      const turn = await chat.answer(QUESTION);
      await expect(turn.getByRole('heading', { name: /^Verdict/ })).toHaveText('Verdict Supported');
      await expect(turn.getByRole('note')).toHaveCount(0);
      await chat.unfoldTimeline();
      await expect(turn).toContainText(`Engine: ${provider}/made-up-model · ${mode} mode`);
      await expect(turn).toContainText(/[1-9]\d* of \d+ calls · [\d,]+ of [\d,]+ tokens/);
    }
    await expect(chat.steps.first()).not.toContainText('agent');
    await expect(chat.steps.last()).toContainText(/Search agent.*Why: .*Analysing.*Report agent/s);
    expect([...new Set(models.requests.map(({ key }) => key))]).toEqual([KEY]);
    if (provider === 'openai') await expectAccessible(page);
  });
}

test('a refused key leaves a whole report, and says why @desktop', async ({ page, chat }) => {
  await enterKey(page, chat, 'openai', 'sk-bad_key');
  await chat.button('Save').click();
  await chat.answer(QUESTION);
  await expect(page.getByRole('note').filter({ hasText: 'OpenAI refused the key' })).toHaveCount(1);
  await expect(chat.verdict.getByRole('heading')).toHaveText('Verdict Supported');
});
