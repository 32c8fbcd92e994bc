import { rmSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { runCli, startApp, tempFolder } from '../support/app';
import { serve } from '../support/mock-server';
import { chatIn, expectAccessible, hydrated } from './chat-page';

const RIS = [
  ['TI  - Zorvatinib in asthma', 'AU  - Wong, Julia S', 'AU  - Müller, Jörg', 'KW  - Immunology', 'PY  - 2021'],
  ['TI  - Quills <img src=x>', 'AB  - Zorvatinib did nothing.', 'AU  - Müller, Jörg', 'PY  - 2022'],
  ...Array.from({ length: 25 }, (_, n) => [`TI  - Made-up study ${n}`, `AB  - ${'Soil and more soil. '.repeat(30)}`]),
]
  .map((lines) => ['TY  - JOUR', ...lines, 'ER  - \n'].join('\n'))
  .join('');

/** One made-up preprint from bioRxiv, held back until `release`; every other server is unreachable. */
async function startBiorxiv() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const server = await serve(async (request, response) => {
    await released;
    const [, , name, date] = request.url.split('/');
    const row = { doi: '10.1101/900099', title: 'Fresh quills', authors: 'Placeholder, A.', abstract: 'Text.' };
    const collection = [{ ...row, date, version: '1', category: 'zoology', published: 'NA', server: name }];
    response.writeHead(200, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ messages: [{ status: 'ok', cursor: 0, count: 1, total: 1 }], collection }));
  });
  return { ...server, release };
}

const test = base.extend({
  filled: [true, { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async biorxiv({}, use) {
    const server = await startBiorxiv();
    await use(server);
    await server.close();
  },
  async baseURL({ filled, biorxiv }, use) {
    const DATA_DIR = tempFolder();
    if (filled) expect((await runCli(['import', '-'], { env: { DATA_DIR }, input: RIS })).code).toBe(0);
    const app = await startApp({ DATA_DIR, BIORXIV_BASE_URL: biorxiv.origin });
    await use(app.origin.replace('127.0.0.1', 'app.test'));
    await app.stop('SIGKILL');
    rmSync(DATA_DIR, { recursive: true, force: true });
  },
});

const titles = (page) => page.getByRole('list', { name: 'Results' }).getByRole('heading');
const box = (page) => page.getByRole('searchbox', { name: 'Search the library' });
const link = (page, name) => page.getByRole('link', { name, exact: true }).first();

async function search(page, query) {
  await box(page).fill(query);
  await box(page).press('Enter');
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with scripts' : 'without scripts', () => {
    test.use({ javaScriptEnabled });
    const open = async (page) => {
      await page.goto('/library');
      if (javaScriptEnabled) await hydrated(page);
    };

    test('searches, sorts, pages and follows links', async ({ page }) => {
      await open(page);
      await search(page, 'zorvatinib');
      await expect(titles(page)).toHaveText(['Quills <img src=x>', 'Zorvatinib in asthma']);
      await expect(page.locator('mark')).toHaveText(['Zorvatinib', 'Zorvatinib']);
      await link(page, 'Most relevant').click();
      await expect(titles(page).first()).toHaveText('Zorvatinib in asthma');

      await link(page, 'Julia S Wong').click();
      await expect(titles(page)).toHaveText(['Zorvatinib in asthma']);
      await expect(box(page)).toHaveValue('"Wong, Julia S"[au]');
      await link(page, 'Immunology').click();
      await expect(box(page)).toHaveValue('"Immunology"[subject]');
      await expect(titles(page)).toHaveCount(1);

      await search(page, 'Muller J');
      await expect(page.getByText('“Muller J” was read as an author.')).toBeVisible();
      await expect(titles(page)).toHaveCount(2);

      await search(page, 'soil');
      await expect(titles(page)).toHaveCount(20);
      await link(page, 'Next').click();
      await expect(titles(page)).toHaveCount(5);

      await search(page, 'soil AND (clay');
      await expect(page.getByRole('alert').first()).toContainText('At character 10');
      await expect(page.locator('mark')).toHaveText('(');
    });

    test('builds a query from the advanced form', async ({ page }) => {
      await open(page);
      await link(page, 'Advanced search').click();
      await page.getByLabel('Any of these words').fill('zorvatinib soil');
      await page.getByLabel('Authors').fill('Jorg Muller');
      await page.getByLabel('From', { exact: true }).fill('2022');
      await page.getByRole('button', { name: 'Search' }).click();
      await expect(box(page)).toHaveValue('(zorvatinib OR soil) AND "Jorg Muller"[au] AND 2022:3000[dp]');
      await expect(titles(page)).toHaveText(['Quills <img src=x>']);
    });
  });
}

test('"Ask about this" fills the composer', async ({ page }) => {
  await page.goto('/library?q=asthma');
  await link(page, 'Ask about this').click();
  await expect(chatIn(page).field).toHaveValue('Can zorvatinib treat asthma?');
});

test('every screen passes axe in both themes', async ({ page }) => {
  test.slow();
  for (const path of ['?q=Muller+OR+soil', '?q=(', '/advanced']) {
    await page.goto(`/library${path}`);
    await expectAccessible(page);
  }
});

test.describe('an empty library', () => {
  test.use({ filled: false });

  test('fills from its button, with progress', async ({ page, biorxiv }) => {
    await page.goto('/library');
    await expect(page.getByText('deepcritical harvest')).toBeVisible();
    await page.getByRole('button', { name: 'Fetch the last 90 days' }).click();
    await expect(page.getByRole('list', { name: 'Preprint servers' })).toContainText('under way');
    await hydrated(page);
    await box(page).fill('half typed');
    biorxiv.release();
    await expect(titles(page)).toHaveText(['Fresh quills']);
    await expect(box(page)).toHaveValue('half typed');
  });
});
