import { EXAMPLE_QUESTIONS } from '../../src/lib/domain/examples';
import { PARAPHRASE_LABEL } from '../../src/lib/domain/labels';
import { MARKUP, QUESTION } from '../support/mock-records';
import { overflowsSideways } from './chat-page';
import { expect, test } from './fixtures';

const SERVICES = ['pubmed', 'clinicaltrials', 'europepmc', 'duckduckgo'];

test('a question shows its progress and cards, then a verdict in view', async ({ page, chat, sources }) => {
  await expect(page.getByText('not medical advice')).toBeInViewport();
  sources.hold('clinicaltrials');
  await chat.ask(QUESTION);
  await expect(page).toHaveURL(/\/c\/\w{22,}$/);
  await expect(chat.sources).toContainText(/Europe PMC\s+9/);
  await expect(chat.cards).toHaveCount(4);
  await expect(chat.verdict).toBeHidden();

  sources.release();
  await chat.finished();
  await expect(chat.verdict.getByRole('heading')).toHaveText('Verdict Supported');
  await expect(chat.verdict.getByRole('heading')).toBeInViewport();
  await expect(page.getByRole('heading', { name: QUESTION })).toHaveCount(1);
  await expect(page.locator('p[aria-live=polite]:not(:empty)')).toContainText('The answer is ready: supported');
  await expect(chat.steps).toBeHidden();
  await chat.unfoldTimeline();
  await expect(chat.steps).toContainText(/Searching.*Judging.*Quality.*\/10.*Hypothesizing.*Reporting/s);

  await page.getByRole('button', { name: 'Show 6 more' }).click();
  await expect(chat.cards.filter({ hasText: 'Adolescents' })).toContainText(/Phase 2 · Terminated.*Stopped early/s);
  expect(await overflowsSideways(page)).toBe(false);
});

test('a citation opens its record at the quoted words, by keyboard too', async ({ page, chat }) => {
  await chat.ask(QUESTION);
  await chat.finished();
  await chat.citation.focus();
  await page.keyboard.press('Enter');
  const quote = chat.dialog.locator('mark');
  await expect(quote).toBeInViewport({ ratio: 1 });
  await expect(chat.citation.locator('..')).toContainText(await quote.innerText());
  await expect(chat.dialog.getByRole('link')).toHaveAttribute('rel', /noopener/);
  await page.keyboard.press('Escape');
  await expect(chat.dialog).toBeHidden();
  await expect(chat.citation).toBeFocused();
});

test('a source that is down is named, and the others still answer @desktop', async ({ page, chat, sources }) => {
  sources.down.add('clinicaltrials');
  await chat.ask(QUESTION);
  await chat.finished();
  await expect(chat.verdict).toBeVisible();
  await expect(page.getByRole('note').filter({ hasText: 'ClinicalTrials.gov' })).toHaveCount(1);
  await chat.unfoldTimeline();
  await expect(chat.sources).toContainText(/ClinicalTrials.gov failed: .+/);
});

test('an outage is a failure with a way on, never a verdict', async ({ page, chat, sources }) => {
  for (const service of SERVICES) sources.down.add(service);
  await chat.ask(QUESTION);
  await expect(page.getByRole('alert')).toContainText(/reached/);
  await expect(chat.verdict).toBeHidden();
  await expect(page.getByRole('button', { name: 'Try again' })).toBeVisible();

  await page.getByRole('group', { name: 'You could ask instead' }).getByRole('button').first().click();
  await chat.finished();
  await expect(
    chat.turns
      .last()
      .getByRole('note')
      .filter({ hasText: /sample library/i }),
  ).toHaveCount(1);
  await expect(chat.turns.last().getByRole('heading', { level: 2 })).toBeFocused();
  await expect(chat.cards.first()).toContainText(PARAPHRASE_LABEL);
  await chat.citation.click();
  await expect(chat.dialog.getByText(PARAPHRASE_LABEL).first()).toBeInViewport();
});

test('an example that is clicked before the script has loaded is still asked', async ({ page }) => {
  await page.route('**/_app/**/*.js', (route) => route.abort());
  await page.goto('/');
  await page.unrouteAll();
  await page.getByRole('button', { name: EXAMPLE_QUESTIONS[0] }).click();
  await expect(page).toHaveURL(/\/c\/\w+$/);
  await expect(page.getByRole('article')).toContainText(EXAMPLE_QUESTIONS[0]);
});

test('a greeting gets a short reply, with no verdict and no cards @desktop', async ({ chat }) => {
  await chat.ask('hello');
  await chat.finished();
  await expect(chat.report).toContainText('drug');
  await expect(chat.verdict).toBeHidden();
  await expect(chat.cards).toHaveCount(0);
});

test('markup in a question or a record stays text', async ({ page, chat, sources }) => {
  sources.aside = ` ${MARKUP.replace('<', '&lt;').replace('>', '&gt;')}`;
  await chat.ask(QUESTION);
  await chat.finished();
  await expect(chat.citation.locator('..')).toContainText(MARKUP);
  await expect(chat.cards.first()).toContainText(MARKUP);
  await chat.citation.click();
  await expect(chat.dialog.locator('mark')).toContainText(MARKUP);
  await chat.dialog.getByRole('button', { name: 'Close' }).click();

  await chat.ask(`${MARKUP} ${'x'.repeat(120)}`);
  await expect(chat.turns.nth(1)).toContainText(MARKUP);
  await expect(chat.stop).toBeHidden();
  await expect(page.locator('main :is(img, script, a:not([href^="http"]))')).toHaveCount(0);
  expect(await overflowsSideways(page)).toBe(false);
});

test('Enter sends, but not with Shift or while it confirms an input-method word @desktop', async ({ chat }) => {
  await chat.field.fill('hello');
  await chat.field.dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  await chat.field.dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
  await chat.field.press('Shift+Enter');
  await expect(chat.field).toHaveValue('hello\n');
  await expect(chat.turns).toHaveCount(0);
  await chat.field.press('Enter');
  await expect(chat.turns).toHaveCount(1);
  await expect(chat.field).toHaveValue('');
});
