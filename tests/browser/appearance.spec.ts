import { gzipSync } from 'node:zlib';
import { EXAMPLE_QUESTIONS } from '../../src/lib/domain/examples';
import { QUESTION } from '../support/mock-records';
import { expectAccessible, hydrated } from './chat-page';
import { expect, test } from './fixtures';

const SCRIPT_BUDGET_BYTES = 150_000;

test('every screen passes axe in both themes', async ({ page, chat, sources }) => {
  test.slow();
  await expectAccessible(page);

  sources.hold('clinicaltrials');
  sources.down.add('duckduckgo');
  await chat.ask(QUESTION);
  await expect(chat.sources).toContainText('failed');
  await expect(chat.cards).toHaveCount(4);
  await expectAccessible(page);

  sources.release();
  await chat.finished();
  await chat.report.getByRole('heading', { name: 'References' }).click();
  await page.evaluate(() => scrollTo(0, 0));
  await expectAccessible(page);
  await chat.citation.click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  for (const service of ['pubmed', 'europepmc', 'clinicaltrials']) sources.down.add(service);
  await chat.ask(EXAMPLE_QUESTIONS.find((question) => question.startsWith('What')));
  await expect(chat.report).toHaveCount(2);
  await chat.finished();
  await expect(chat.report.getByRole('table').first()).toBeVisible();
  await expectAccessible(page);

  for (const path of ['/nowhere', '/c/abcdefghijklmnopqrstuvwxyz']) {
    await page.goto(path);
    await expect(page.getByRole('heading', { name: 'not found' })).toBeVisible();
    await expectAccessible(page);
  }
});

test('a chosen theme is there before the app has loaded', async ({ page }) => {
  await page.goto('/');
  await hydrated(page);
  const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  const light = await background();
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  const dark = await background();
  expect(dark).not.toBe(light);
  await page.route('**/_app/**/*.js', (route) => route.abort());
  await page.reload();
  expect(await background()).toBe(dark);
});

test('the first load keeps to its script budget and to its own origin @desktop', async ({ page, site }) => {
  const responses = [];
  page.on('response', (response) => responses.push(response));
  await page.goto('/', { waitUntil: 'networkidle' });
  await hydrated(page);
  const scripts = responses.filter((response) => response.url().endsWith('.js'));
  const sizes = await Promise.all(scripts.map(async (script) => gzipSync(await script.body()).length));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  console.log(`First load: ${(total / 1000).toFixed(1)} kB of gzipped script in ${scripts.length} files.`);
  expect(total).toBeGreaterThan(0);
  expect(total).toBeLessThan(SCRIPT_BUDGET_BYTES);
  expect(responses.map((response) => response.url()).filter((url) => !url.startsWith(site.address))).toEqual([]);
});
