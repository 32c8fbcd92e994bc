import { readFileSync } from 'node:fs';
import { laterPaper, QUESTION } from '../support/mock-records';
import { expectAccessible } from './chat-page';
import { expect, test } from './fixtures';

const HAZELFORD = /Zorvatinib for migraine in Hazelford/;
/** Of the made-up trials, only the one in Hazelford is this recent. */
const ONE_TRIAL = QUESTION.replace('?', ' since 2022?');

test('excluding a study moves the verdict, is recorded, and can be undone', async ({ page, chat }) => {
  await chat.answer(ONE_TRIAL);
  const verdict = chat.verdict.getByRole('heading');
  await expect(verdict).toHaveText('Verdict Supported');
  const revise = chat.cards.first().getByRole('button', { name: 'Revise' });
  await revise.click();
  await expectAccessible(page);
  await chat.button('Exclude from the verdict').click();
  await expect(verdict).toHaveText('Verdict Insufficient evidence');
  await expect(page.getByText('The verdict moved from supported to insufficient')).toBeInViewport();
  await expect(chat.cards.first()).toContainText(/Hazelford.*Excluded/s);
  await expect(revise).toBeFocused();
  await expect(revise).toBeInViewport();
  await expect(chat.report).toContainText('The reader excluded');
  await expectAccessible(page);

  await chat.button('Undo').click();
  await expect(verdict).toHaveText('Verdict Supported');
  await expect(chat.report).not.toContainText('The reader excluded');
});

test('a stance corrected in the record outlasts a reload, and can be restored', async ({ page, chat }) => {
  await chat.answer(ONE_TRIAL);
  await chat.citation.click();
  await chat.button('Correct the stance').click();
  await page.keyboard.press('Escape');
  await expect(chat.button('Correct the stance')).toBeFocused();

  await page.route('**/corrections', (route) => route.abort(), { times: 1 });
  await chat.button(/^Exclude$/).click();
  await expect(chat.dialog.getByRole('status')).toContainText('The correction was not saved');
  await chat.button('Correct the stance').click();
  await chat.button('Mark as no effect').click();
  await expect(chat.dialog.getByRole('status')).toContainText('from supported to not supported');
  await expect(chat.dialog).toContainText(/No effect\s*Corrected/);
  await expectAccessible(page);

  await page.reload();
  await expect(chat.verdict.getByRole('heading')).toHaveText('Verdict Not supported');
  await expect(page.getByRole('list', { name: 'Your corrections' })).toContainText(HAZELFORD);
  await chat.button(/^Restore:/).click();
  await expect(chat.verdict.getByRole('heading')).toHaveText('Verdict Supported');
});

test('the evidence can be filtered, sorted, tabulated and traced to its queries', async ({ page, chat }) => {
  await chat.answer(QUESTION);
  await chat.button('Filter and sort').click();
  const choose = (name, value) => page.getByRole('combobox', { name }).selectOption(value);
  await choose('Design', 'Animal study');
  await expect(chat.cards).toHaveText([/mouse model/]);
  await choose('Design', '');
  await choose('Source', 'ClinicalTrials.gov');
  await expect(chat.cards).toHaveText([/Adolescents/]);
  await choose('Source', '');
  await choose('Stance', 'Benefit');
  await choose('Year', '2022');
  await expect(chat.cards).toHaveText([HAZELFORD]);
  await expect(page.getByRole('heading', { name: /^Evidence 1 of 10 records/ })).toBeVisible();
  await choose('Year', '');
  await choose('Order', 'oldest');

  await chat.button(/^Table$/).click();
  const rows = page.getByRole('table', { name: 'Evidence' }).locator('tbody tr');
  await expect(rows).toHaveCount(9);
  await expect(rows.first()).toContainText(/Alderton.*Benefit.*Randomised trial\s*2015\s*400/s);
  await page.getByRole('heading', { name: 'How the records were found' }).click();
  await expect(page.getByRole('list', { name: 'Flow of records' })).toContainText(/10 used.*9 carry weight/s);
  await expect(page.getByRole('list', { name: 'Queries' })).toContainText(/Europe PMC · 9 matches.*zorvatinib/s);
  await expectAccessible(page);
  await rows.first().getByRole('button').click();
  await expect(chat.dialog.getByRole('heading', { level: 2 })).toContainText('Alderton');
});

test('a report can be copied, and downloaded in each format', async ({ page, chat }) => {
  await chat.answer(QUESTION);
  const files = [
    ['Web page', 'html', /^<!doctype html>/i],
    ['Markdown', 'md', /^## Verdict: Supported/m],
    ['CSV', 'csv', /,"?99000007"?,/],
    ['RIS', 'ris', /^TY {2}- JOUR/m],
    ['BibTeX', 'bib', /^@article\{/m],
    ['JSON', 'json', /"status": "complete"/],
  ];
  for (const [name, extension, pattern] of files) {
    await chat.button(/^Download$/).click();
    if (extension === 'html') await expectAccessible(page);
    const link = page.getByRole('link', { name: new RegExp(`^${name}`) });
    const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
    expect(download.suggestedFilename()).toMatch(new RegExp(`zorvatinib.*\\.${extension}$`));
    const text = readFileSync(await download.path(), 'utf8');
    expect(text).toMatch(pattern);
    expect(text).toContain('Hazelford');
  }

  await chat.button(/^Copy$/).click();
  await expect(page.getByText('Copied as Markdown')).toBeVisible();
  await chat.field.press('ControlOrMeta+V');
  await expect(chat.field).toHaveValue(/^# Can zorvatinib.*## References/s);
});

test('a check for new evidence shows what has appeared since', async ({ chat, sources }) => {
  await chat.answer(QUESTION);
  sources.added.push(laterPaper);
  await chat.button('Check for new evidence').click();
  await expect(chat.report.nth(1)).toContainText(/Since the search of.*1 relevant record is new.*Ivybridge/s);
  await expect(chat.turns.nth(1).getByRole('heading', { level: 2 })).toBeFocused();
});

test('a follow-up is answered briefly, with citations and without the tools of a report', async ({ page, chat }) => {
  await chat.answer(QUESTION);
  const turn = await chat.answer('tell me more about [2]');
  await expect(turn).toContainText('Answered from the evidence in hand on zorvatinib for migraine');
  await expect(turn.getByRole('list', { name: 'Evidence' }).getByRole('listitem')).toHaveCount(1);
  await expect(turn.getByRole('group', { name: 'Verdict' })).toHaveCount(0);
  await expect(turn.getByRole('button', { name: /^(Revise|Filter|Table|Check for)/ })).toHaveCount(0);
  await expectAccessible(page);
  await turn.getByRole('button', { name: 'Reference 1' }).first().click();
  await expect(chat.dialog.locator('mark').first()).toBeVisible();
  await expect(chat.button(/^Exclude$/)).toHaveCount(0);
});
