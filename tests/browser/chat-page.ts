import { expect } from '@playwright/test';

/** The parts of the chat as a visitor finds them, in a page or a frame. */
export function chatIn(scope) {
  const field = scope.getByRole('textbox', { name: 'Your question' });
  const report = scope.getByRole('group', { name: 'Report' });
  return {
    field,
    report,
    turns: scope.getByRole('article'),
    stop: scope.getByRole('button', { name: 'Stop', exact: true }),
    steps: scope.getByRole('list', { name: 'Research steps' }),
    sources: scope.getByRole('list', { name: 'Sources' }),
    cards: scope.getByRole('list', { name: 'Evidence' }).getByRole('listitem'),
    verdict: scope.getByRole('group', { name: 'Verdict' }),
    citation: report.getByRole('button', { name: 'Reference 1', exact: true }).first(),
    dialog: scope.getByRole('dialog'),
    unfoldTimeline: () => scope.locator('summary', { hasText: /^\s*Researched/ }).click(),
    finished: () => expect(report.last()).toHaveAttribute('aria-busy', 'false', { timeout: 60_000 }),
    async ask(question) {
      await field.fill(question);
      await scope.getByRole('button', { name: 'Ask', exact: true }).click();
    },
  };
}

/** SvelteKit adds its announcer once the page's script has taken over. */
export const hydrated = (scope) => scope.locator('#svelte-announcer').waitFor({ state: 'attached' });

export const overflowsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
