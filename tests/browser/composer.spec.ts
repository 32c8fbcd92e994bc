import { QUESTION } from '../support/mock-records';
import { expectAccessible } from './chat-page';
import { expect, test } from './fixtures';

const RIS = `TY  - JOUR
TI  - Zorvatinib for migraine in Juniper: a randomised, placebo-controlled trial
AU  - Placeholder, A
PY  - 2023
AB  - We randomly assigned 900 patients with migraine to zorvatinib or placebo. Zorvatinib did not reduce migraine days compared with placebo.
ER  -

TY  - JOUR
PY  - 2020
ER  -
`;

const recordsOf = (turn) => turn.getByRole('heading', { name: /^Evidence \d/ });

test('limits show as chips, confine the answer, and stop applying once removed', async ({ page, chat }) => {
  await chat.openPanel('Limit the search');
  await page.getByLabel('Human studies only').check();
  await page.getByLabel('Europe PMC').check();
  await page.getByLabel('From year').fill('2020');
  await page.getByLabel('To year').fill('2019');
  await chat.button('Apply').click();
  await expect(chat.dialog.getByRole('alert')).toHaveText('The first year is after the last.');
  await expectAccessible(page);
  await page.getByLabel('To year').clear();
  await chat.button('Apply').click();
  await expect(chat.button(/^Options/)).toBeFocused();

  const limited = await chat.answer(QUESTION);
  await expect(limited).toContainText('Limited to Europe PMC; human studies; 2020 or later.');
  await expect(recordsOf(limited)).toContainText('3 records');
  await page.reload();
  await expect(chat.chips).toHaveText([/Only Europe PMC/, /2020 or later/, /Only human studies/]);

  await chat.button('Remove: 2020 or later').click();
  const narrowed = await chat.answer('only randomised trials');
  await expect(recordsOf(narrowed)).toContainText('8 records');
  await expect(chat.chips).toHaveText([/Only Europe PMC/, /Only human studies/, /Only randomised trials/]);
  await page.getByRole('link', { name: 'New chat' }).click();
  await expect(chat.chips).toHaveCount(0);
});

test('an attached file is accounted for, can answer a question alone, and can be removed', async ({ page, chat }) => {
  const attach = (name, text) =>
    page.getByLabel('Choose a file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await chat.openPanel('Attach your papers');
  await attach('mine.ris', RIS);
  await expect(page.getByRole('list', { name: 'Attached files' })).toContainText('1 record added · 1 skipped');
  await expect(page.getByRole('list', { name: 'Skipped records' })).toContainText(/Line 8: .*no title/);
  await attach('letter.txt', 'Dear colleague\nThis is not a list of papers.\n');
  await expect(chat.dialog.getByRole('alert')).toContainText('letter.txt was not attached.');
  await page.getByLabel('Only my papers').check();
  await expectAccessible(page);
  await chat.button('Done').click();

  await chat.answer(QUESTION);
  await expect(chat.cards).toHaveText([/Juniper/]);
  await page.reload();
  await expect(chat.chips).toHaveText([/mine\.ris/, /Only the attached papers/]);
  await chat.button('Remove: mine.ris').click();
  await expect(chat.chips).toHaveCount(0);
  const without = await chat.answer(QUESTION);
  await expect(recordsOf(without)).toContainText('10 records');
});

test('a question in the address fills the composer, and waits to be sent @desktop', async ({ page, chat }) => {
  await page.goto(`/?q=${encodeURIComponent(QUESTION)}`);
  await expect(chat.field).toHaveValue(QUESTION);
  await expect(chat.turns).toHaveCount(0);
  await chat.field.press('Enter');
  await expect(chat.turns).toHaveCount(1);
  await expect(chat.field).toHaveValue('');
});
