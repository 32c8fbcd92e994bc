import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** The parts of the chat as a visitor finds them, in a page or a frame. */
export function chatIn(scope) {
  const field = scope.getByRole('textbox', { name: 'Your question' });
  const report = scope.getByRole('group', { name: 'Report' });
  const button = (name) => scope.getByRole('button', { name });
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
    chips: scope.getByRole('list', { name: 'Options for the next question' }).getByRole('listitem'),
    button,
    async openPanel(name) {
      await button(/^Options/).click();
      await button(name).click();
    },
    /** Asks, and gives the new turn once it has its answer. */
    async answer(question) {
      const turn = scope.getByRole('article').nth(await this.turns.count());
      await this.ask(question);
      await expect(turn.getByRole('group', { name: 'Report' })).toHaveAttribute('aria-busy', 'false', {
        timeout: 60_000,
      });
      return turn;
    },
    unfoldTimeline: () =>
      scope
        .locator('summary', { hasText: /^\s*Researched/ })
        .last()
        .click(),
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

const checkedInFull = new WeakSet();

/** Runs axe on the page as it stands, in both themes. After a page's first check, the dark one gets only colour rules. */
export async function expectAccessible(page, within = 'html') {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    // Without `resultTypes`, axe spends most of its time on selectors for the elements that passed.
    const axe = new AxeBuilder({ page })
      .options({ resultTypes: ['violations'] })
      .setLegacyMode()
      .include(within);
    if (colorScheme === 'dark' && checkedInFull.has(page)) axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const faults = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
    expect(faults, `in the ${colorScheme} theme`).toEqual([]);
  }
  checkedInFull.add(page);
  expect(await overflowsSideways(page)).toBe(false);
}
