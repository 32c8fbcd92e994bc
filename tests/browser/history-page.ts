import { hydrated } from './chat-page';

/** The history as a visitor finds it: beside the chat, or on a phone in a drawer. */
export function historyIn(scope) {
  const opener = scope.getByRole('button', { name: 'History', exact: true });
  const drawer = scope.getByRole('dialog', { name: 'History' });
  const panel = drawer.or(scope.getByRole('complementary', { name: 'History' }));
  return {
    panel,
    links: panel.getByRole('list', { name: 'Conversations' }).getByRole('link'),
    search: panel.getByRole('searchbox'),
    button: (name) => panel.getByRole('button', { name, exact: true }),
    async open() {
      await hydrated(scope);
      if (!(await panel.isVisible())) await opener.click();
    },
    async close() {
      if (await drawer.isVisible()) await drawer.getByRole('button', { name: 'Close' }).click();
    },
  };
}

/** Asks through the API with the page's cookie, each question in a conversation of its own. */
export const seed = (page, questions) =>
  page.evaluate(async (all) => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' } };
    for (const question of all) {
      const { id } = await (await fetch('/api/runs', { ...init, body: JSON.stringify({ question }) })).json();
      await (await fetch(`/api/runs/${id}/events`)).text();
    }
  }, questions);
