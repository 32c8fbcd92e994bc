import { findDrugs } from '../../src/lib/server/research/vocabulary/drugs';
import { skipWithoutData, startLiteratureServer } from '../support/real-data';
import { expect, test as base } from './fixtures';

const test = base.extend({
  literature: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await startLiteratureServer({ latency: 300 });
      await use(server);
      await server.close();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  sources: ({ literature }, use) => use(literature),
});

test.describe('on real records @desktop', () => {
  // In one worker, since each would index the records anew.
  test.describe.configure({ mode: 'default' });
  test.skip(skipWithoutData('the browser tests on real records'), 'DEEPCRITICAL_DATA is not set');

  test('ketamine for depression goes through all four phases and is supported', async ({ chat }) => {
    await chat.ask('Can ketamine treat depression?');
    await expect(chat.cards.first()).toBeVisible();
    await chat.finished();
    await expect(chat.verdict.getByRole('heading')).toHaveText('Verdict Supported');
    await chat.unfoldTimeline();
    await expect(chat.steps).toContainText(/Searching.*Judging.*Hypothesizing.*Reporting/s);
    await expect(chat.sources).toContainText(/PubMed\s+[1-9]/);
  });

  test('hydroxychloroquine for COVID-19 is not supported, and every citation opens onto its quote', async ({
    page,
    chat,
  }) => {
    await chat.ask('Does hydroxychloroquine work for COVID-19?');
    await chat.finished();
    await expect(chat.verdict.getByRole('heading')).toHaveText('Verdict Not supported');
    const citations = await chat.report.getByRole('button', { name: /^Reference \d+$/ }).all();
    expect(citations.length).toBeGreaterThan(5);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    for (const citation of citations) {
      await citation.click();
      await expect(chat.dialog.locator('mark').first()).toBeInViewport();
      await page.keyboard.press('Escape');
    }
  });

  test('the open question on long COVID fatigue lists real drugs', async ({ chat }) => {
    await chat.ask('What existing drugs might help long COVID fatigue?');
    await chat.finished();
    await expect(chat.sources.getByText('Sample library')).toHaveCount(0);
    const names = await chat.report.locator('td[data-column=Drug]').allInnerTexts();
    expect(names.length).toBeGreaterThanOrEqual(3);
    expect(names.filter((name) => !findDrugs(name).length)).toEqual([]);
  });
});
