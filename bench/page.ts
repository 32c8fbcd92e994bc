import { chromium, type Page } from '@playwright/test';
import config from '../playwright.config';
import { chatIn, hydrated } from '../tests/browser/chat-page';
import { startApp } from '../tests/support/app';
import { startLiterature } from './literature';
import type { Row } from './table';

const QUESTION = 'Can ketamine treat depression?';
const TURNS = 20;
const CARDS = 500;
const FRAME_MS = 16;
const TYPED = 'What about in older adults?';
const FRAMES = 60;
const OPENINGS = 5;

const nextFrames = (page: Page): Promise<unknown> =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Elements are found by CSS, because a search by role takes longer than what is being measured. */
const ACTIONS: { name: string; times: number; target?: number; act(page: Page): Promise<unknown> }[] = [
  {
    name: 'A frame of scrolling',
    times: FRAMES,
    target: FRAME_MS,
    act: (page) =>
      page.evaluate(async (frames) => {
        scrollTo(0, document.documentElement.scrollHeight);
        for (let frame = 0; frame < frames; frame++) {
          scrollBy(0, -60);
          await new Promise(requestAnimationFrame);
        }
      }, FRAMES),
  },
  {
    name: 'A key typed',
    times: TYPED.length,
    target: FRAME_MS,
    async act(page) {
      await page.evaluate(() => document.querySelector('textarea')?.focus());
      await page.keyboard.type(TYPED, { delay: 30 });
    },
  },
  {
    name: 'A record opened and closed',
    times: OPENINGS,
    target: 100,
    async act(page) {
      for (let n = 0; n < OPENINGS; n++) {
        await page.evaluate(() => [...document.querySelectorAll<HTMLElement>('h4 button')].at(-1)?.click());
        await nextFrames(page);
        await page.keyboard.press('Escape');
        await nextFrames(page);
      }
    },
  },
  { name: 'One more answer, in all', times: 1, act: answer },
];

async function answer(page: Page): Promise<void> {
  const before = await page.evaluate((question) => {
    const field = document.querySelector('textarea') as HTMLTextAreaElement;
    field.value = question;
    field.dispatchEvent(new Event('input'));
    field.form?.requestSubmit();
    return document.querySelectorAll('[aria-busy=false]').length;
  }, QUESTION);
  await page.waitForFunction((count) => document.querySelectorAll('[aria-busy=false]').length > count, before, {
    polling: 200,
    timeout: 120_000,
  });
}

/** Shows more cards in every turn until there are this many in all. */
async function showCards(page: Page, count: number): Promise<void> {
  const shown = await page.evaluate(async (count) => {
    const cards = '[aria-label=Evidence] > li';
    for (let pass = 0; pass < 2; pass++) {
      for (const button of document.querySelectorAll<HTMLElement>('.more > :first-child')) {
        if (document.querySelectorAll(cards).length < count) await Promise.resolve(button.click());
      }
    }
    return document.querySelectorAll(cards).length;
  }, count);
  if (shown < count) throw new Error(`Only ${shown} of ${count} cards could be shown.`);
}

/** The processor time that the page's main thread spends on each action, in ms. */
async function measure(page: Page, cards: number): Promise<number[]> {
  await showCards(page, cards);
  await page.waitForTimeout(1000);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async (): Promise<number> =>
    1000 *
    ((await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  const costs: number[] = [];
  for (const { act, times } of ACTIONS) {
    const before = await busy();
    await act(page);
    await nextFrames(page);
    costs.push(((await busy()) - before) / times);
  }
  await devtools.detach();
  return costs;
}

/** Compares a conversation of 20 turns and 500 cards with one of a single turn, in Chromium. */
export async function run(): Promise<Row[]> {
  const literature = await startLiterature();
  const app = await startApp({ ...literature.env, RUNS_PER_HOUR: '0' });
  const browser = await chromium.launch(config.use?.launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(app.origin);
    await hydrated(page);
    // The first answer fills the server's cache and warms the page's code.
    await answer(page);
    await page.getByRole('link', { name: 'New chat' }).click();
    await chatIn(page).turns.waitFor({ state: 'detached' });
    await answer(page);
    const short = await measure(page, 24);
    for (let turn = 2; turn < TURNS; turn++) await answer(page);
    const long = await measure(page, CARDS);
    return ACTIONS.map(({ name, target }, index) => {
      const [value = NaN, alone = NaN] = [long[index], short[index]];
      return { name, value, unit: 'ms', target, ratio: `${(value / alone).toFixed(1)} × one turn` };
    });
  } finally {
    await browser.close();
    await app.stop();
    literature.close();
  }
}
