import { startRun } from '../support/app-client';
import { QUESTION } from '../support/mock-records';
import { expect, test } from './fixtures';

test.use({ settings: { RUNS_AT_ONCE: '1', RUNS_PER_HOUR: '4' } });

test('a visitor sees their place, may stop while waiting, and is told of the allowance', async ({
  page,
  chat,
  site,
  sources,
}) => {
  sources.hold('clinicaltrials');
  await startRun(site.origin, { question: QUESTION });
  const second = await startRun(site.origin, { question: QUESTION });
  await chat.ask(QUESTION);
  await expect(chat.turns).toContainText('number 2 in the queue');
  await fetch(`${site.origin}/api/runs/${second.id}/stop`, { method: 'POST' });
  await expect(chat.turns).toContainText('next in the queue');
  await page.reload();
  await expect(chat.turns).toContainText('next in the queue');

  await chat.stop.click();
  await expect(chat.turns).not.toContainText('in the queue');
  await chat.button('Ask again').click();
  await expect(chat.turns.last()).toContainText('next in the queue');
  sources.release();
  await chat.finished();
  await expect(chat.turns.last()).not.toContainText('in the queue');

  await chat.ask(QUESTION);
  await expect(page.getByRole('alert')).toContainText('4 questions an hour. Try again in');
});
