import { rmSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { startApp, tempFolder } from '../support/app';
import { startMockProxy } from '../support/mock-proxy';
import { startMockSources } from '../support/mock-sources';
import { chatIn, hydrated } from './chat-page';

export { expect };

/** Each test has an app of its own, so that no cached reply comes from another, and sees it over plain HTTP. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async sources({}, use) {
    const sources = await startMockSources();
    await use(sources);
    await sources.close();
  },

  /** Further settings for the app. */
  settings: {},

  async site({ sources, settings }, use) {
    const env = { ...sources.env, FRAME_ANCESTORS: 'http://host.test:*', ...settings, DATA_DIR: tempFolder() };
    let app = await startApp(env);
    const proxy = await startMockProxy(app.origin);
    await use({
      ...proxy,
      address: proxy.origin.replace('127.0.0.1', 'app.test'),
      crash: () => app.stop('SIGKILL'),
      async restart() {
        app = await startApp(env);
        proxy.retarget(app.origin);
      },
    });
    proxy.close();
    await app.stop('SIGKILL');
    rmSync(env.DATA_DIR, { recursive: true, force: true });
  },

  baseURL: ({ site }, use) => use(site.address),

  async chat({ page }, use) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto('/');
    await hydrated(page);
    await use(chatIn(page));
    expect(errors).toEqual([]);
  },
});
