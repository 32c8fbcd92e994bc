import { QUESTION } from '../support/mock-records';
import { serve } from '../support/mock-server';
import { chatIn, hydrated } from './chat-page';
import { expect, test } from './fixtures';

/** Leaves a run waiting for one source, with the cards of another on the page. */
async function askAndStall(chat, sources) {
  sources.hold('clinicaltrials');
  await chat.ask(QUESTION);
  await expect(chat.cards).toHaveCount(4);
}

async function expectOneReport(chat) {
  await chat.finished();
  await expect(chat.turns).toHaveCount(1);
  await expect(chat.verdict).toHaveCount(1);
  await expect(chat.report.getByRole('heading', { name: 'Limitations' })).toHaveCount(1);
}

const scrollTo = (page, top) =>
  page.evaluate(async (top) => {
    scrollTo({ top });
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    return scrollY;
  }, top);

test('Stop ends the calls to the sources, and keeps the question and the cards', async ({ page, chat, sources }) => {
  await askAndStall(chat, sources);
  expect(sources.waiting()).toBeGreaterThan(0);
  await chat.stop.click();
  await expect(page.getByText('Stopped before the answer')).toBeVisible();
  await expect.poll(sources.waiting).toBe(0);

  await page.reload();
  await expect(chat.turns).toContainText(QUESTION);
  await expect(chat.cards).toHaveCount(4);
  sources.release();
  await page.getByRole('button', { name: 'Ask again' }).click();
  await expect(chat.verdict).toBeVisible();
});

test('progress shows before the first event, and a Stop pressed then is kept @desktop', async ({
  page,
  chat,
  site,
  sources,
}) => {
  sources.hold('clinicaltrials');
  site.holdBefore(/data/);
  await chat.ask(QUESTION);
  await expect(page.locator('summary')).toContainText('Researching your question');
  await chat.stop.click();
  site.holdBefore();
  await expect(page.getByText('Stopped before the answer')).toBeVisible();
  await expect(page.getByText('to come')).toHaveCount(0);
});

test('a reload in mid-run picks the run up @desktop', async ({ page, chat, sources }) => {
  await askAndStall(chat, sources);
  await page.reload();
  await expect(chat.cards).toHaveCount(4);
  await expect(chat.stop).toBeVisible();
  sources.release();
  await expectOneReport(chat);
  await page.reload();
  await expectOneReport(chat);
});

test('a run goes on while another conversation is open, and shows only in its own', async ({ page, chat, sources }) => {
  await askAndStall(chat, sources);
  await page.getByRole('link', { name: 'New chat' }).click();
  await expect(chat.turns).toHaveCount(0);
  await chat.ask('hello');
  await chat.finished();
  sources.release();
  await expect(page.getByRole('main')).not.toContainText('zorvatinib');
  await page.goBack();
  await page.goBack();
  await expect(chat.turns).toContainText(QUESTION);
  await expectOneReport(chat);
});

test('a stream that drops in mid-report reconnects, and the report appears once', async ({ chat, site }) => {
  site.holdBefore(/## Limitations/);
  await chat.ask(QUESTION);
  await expect(chat.verdict).toBeVisible();
  site.dropConnections();
  site.holdBefore();
  await expectOneReport(chat);
});

test('a server restart ends the run visibly, and the question can be asked again @desktop', async ({
  page,
  chat,
  site,
  sources,
}) => {
  await askAndStall(chat, sources);
  await site.crash();
  await expect(page.getByRole('status')).toContainText('Reconnecting');
  sources.release();
  await site.restart();
  await expect(page.getByRole('alert')).toContainText('The server stopped');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(chat.verdict).toBeVisible();
});

test('a question that never reached the server is kept for another try @desktop', async ({ page, chat }) => {
  await page.route(/\/api\/|\/immutable\/chunks\//, (route) => route.abort());
  await chat.ask(QUESTION);
  await expect(page.getByRole('alert')).toContainText('could not be reached');
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectOneReport(chat);
});

test('the view follows the text only from the bottom', async ({ page, chat, site }) => {
  site.holdBefore(/## Limitations/);
  await chat.ask(QUESTION);
  await expect(chat.citation).toBeVisible();
  const firstBlock = await chat.citation.elementHandle();

  await scrollTo(page, 1e6);
  site.holdBefore(/## References/);
  await expect(chat.report).toContainText('Limitations');
  const gap = () => page.evaluate(() => document.documentElement.scrollHeight - scrollY - innerHeight);
  await expect.poll(gap).toBeLessThan(2);

  const place = await scrollTo(page, 300);
  site.holdBefore();
  await chat.finished();
  expect(await page.evaluate(() => scrollY)).toBe(place);
  expect(await firstBlock.evaluate((element) => element.isConnected)).toBe(true);
});

test('typing the next question leaves the view where it is', async ({ page, chat }) => {
  await chat.ask(QUESTION);
  await chat.finished();
  const place = await scrollTo(page, 300);
  await chat.field.focus();
  await page.keyboard.type('What about');
  expect(await page.evaluate(() => scrollY)).toBe(place);
});

test('a reader who followed the cards is brought to the verdict', async ({ page, chat, sources }) => {
  await askAndStall(chat, sources);
  await scrollTo(page, 1e6);
  sources.release();
  await chat.finished();
  await expect(chat.verdict.getByRole('heading')).toBeInViewport();
});

test('asking, reloading and stopping work in a cross-site frame with no storage', async ({ page, site, sources }) => {
  const host = await serve((_, response) => {
    response.writeHead(200, { 'content-type': 'text/html' });
    response.end(`<meta name="viewport" content="width=device-width"><body style="margin:0;height:200vh">
      <p>Host</p><iframe name="app" src="${site.address}" style="width:100%;height:85vh;border:0"></iframe>`);
  });
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  await page.goto(host.origin.replace('127.0.0.1', 'host.test'));
  host.close();
  const frame = page.frame('app');
  const chat = chatIn(frame);
  await hydrated(frame);
  expect(await frame.evaluate(() => isSecureContext)).toBe(false);
  await frame.getByRole('button', { name: /theme/ }).click();
  await askAndStall(chat, sources);
  await frame.goto(frame.url());
  await chat.stop.click();
  await expect(frame.getByText('Stopped before the answer')).toBeVisible();
  await expect(frame.getByRole('heading', { name: QUESTION })).toBeInViewport();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('a citation opens onto its quote while the report is still being written', async ({ chat, site }) => {
  site.holdBefore(/## Limitations/);
  await chat.ask(QUESTION);
  await chat.citation.click();
  await expect(chat.dialog.locator('mark')).toContainText('Zorvatinib');
  await expect(chat.report).toHaveAttribute('aria-busy', 'true');
  site.holdBefore();
  await expect(chat.button(/^Exclude$/)).toBeVisible();
});
