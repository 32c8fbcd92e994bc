import { QUESTION } from '../support/mock-records';
import { serve } from '../support/mock-server';
import { chatIn, expectAccessible, hydrated } from './chat-page';
import { expect, test } from './fixtures';
import { historyIn, seed } from './history-page';

test('history survives a restart, and is one visitor’s alone', async ({ page, chat, site, browser }) => {
  const history = historyIn(page);
  await chat.ask(QUESTION);
  await chat.finished();
  const address = page.url();
  await site.crash();
  await site.restart();
  await page.goto('/');
  await history.open();
  await expect(history.links).toHaveText([QUESTION]);
  await history.links.click();
  await expect(chat.verdict).toBeVisible();
  expect(page.url()).toBe(address);

  const stranger = await (await browser.newContext()).newPage();
  expect((await stranger.goto(address)).status()).toBe(404);
  await expect(stranger.getByRole('heading', { name: 'Conversation not found' })).toBeVisible();
  await chatIn(stranger).ask('Hello');
  await chatIn(stranger).finished();
  await historyIn(stranger).open();
  await expect(historyIn(stranger).links).toHaveText(['Hello']);
  await stranger.context().close();
  await page.reload();
  await history.open();
  await expect(history.links).toHaveText([QUESTION]);
});

test('conversations are searched, renamed and deleted', async ({ page, chat }) => {
  test.slow();
  const history = historyIn(page);
  await history.open();
  await expect(history.panel).toContainText('No conversations yet');
  await expectAccessible(page);
  await history.close();
  await seed(page, ['Hello']);
  await chat.ask('Thanks');
  await chat.finished();
  await history.open();
  await expect(history.links).toHaveText(['Thanks', 'Hello']);

  const title = '<b>100%</b> notes';
  await history.button('Rename “Thanks”').click();
  await page.keyboard.press('Escape');
  await expect(history.button('Rename “Thanks”')).toBeFocused();
  await page.keyboard.press('Enter');
  await history.panel.getByRole('textbox', { name: 'Title' }).fill(' ');
  await page.keyboard.press('Enter');
  await expect(history.panel.getByRole('alert')).toHaveText('The title is empty.');
  await history.panel.getByRole('textbox', { name: 'Title' }).fill(title);
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(`${title} · DeepCritical`);

  await history.search.fill('%');
  await expect(history.links).toHaveText([title]);
  await history.search.fill('absent');
  await expect(history.panel).toContainText('Nothing matches');
  await history.search.fill('');

  await history.button('Delete “Hello”').click();
  await expect(history.button('Cancel')).toBeFocused();
  await expectAccessible(page);
  await history.button('Cancel').click();
  await history.button(`Delete “${title}”`).click();
  await history.button('Delete').click();
  await expect(page).toHaveURL('/');
  await expect(history.links).toHaveText(['Hello']);
  await expect(history.links).toBeFocused();
});

test('a long history comes by pages, and one that fails to load can be tried again', async ({ page, chat }) => {
  const history = historyIn(page);
  await seed(page, Array(32).fill('Hello'));
  await page.route('**/api/conversations?*', (route) => route.abort());
  await page.reload();
  await history.open();
  await expect(history.panel).toContainText('could not be loaded');
  await page.unrouteAll();
  await history.button('Reload history').click();
  await expect(history.links).toHaveCount(30);
  await history.button('Show older').click();
  await expect(history.links.nth(30)).toBeFocused();
  await history.close();
  await chat.ask('Thanks');
  await chat.finished();
  await history.open();
  await expect(history.links).toHaveCount(33);
});

test('a run goes on in its own chat while another is open', async ({ page, chat, sources }) => {
  const history = historyIn(page);
  await seed(page, ['Hello']);
  sources.hold('clinicaltrials');
  await chat.ask(QUESTION);
  await history.open();
  await expect(history.links.first()).toContainText('researching');
  await history.links.last().click();
  await expect(chat.turns).toContainText(['Hello']);
  await expect(chat.stop).toBeHidden();

  sources.release();
  await history.open();
  await expect(history.links).toHaveText([QUESTION, 'Hello']);
  await expect(chat.verdict).toHaveCount(0);
  await history.links.first().click();
  await expect(chat.verdict).toBeVisible();
  await expect(chat.turns).toHaveCount(1);
});

test('in a cross-site iframe with no cookie, the chat works and the history says why it is empty', async ({
  page,
  site,
}) => {
  const host = await serve((_request, response) => {
    response.setHeader('content-type', 'text/html');
    response.end(`<meta name="viewport" content="width=device-width">
      <iframe name="app" src="${site.address}" style="width:100%;height:90vh;border:0"></iframe>`);
  });
  await page.goto(host.origin.replace('127.0.0.1', 'host.test'));
  host.close();
  const frame = page.frame('app');
  const [chat, history] = [chatIn(frame), historyIn(frame)];
  await hydrated(frame);
  await chat.ask(QUESTION);
  await chat.finished();
  await frame.goto(frame.url());
  await expect(chat.verdict).toBeVisible();
  await history.open();
  await expect(history.panel).toContainText('This browser blocks the cookie');
  expect(await page.context().cookies()).toEqual([]);
});
