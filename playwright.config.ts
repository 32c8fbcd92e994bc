import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

/**
 * A Chromium on the PATH saves a download, and its headless shell opens a page with far less work. Without either, run
 * `npx playwright install chromium`.
 */
const executablePath = ['chromium-headless-shell', 'chromium', 'chromium-browser']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path));

export default defineConfig({
  testDir: 'tests/browser',
  workers: 2,
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    // Names under .test lead to this machine, but unlike localhost they are not trusted as if they were HTTPS.
    launchOptions: {
      executablePath,
      args: ['--host-resolver-rules=MAP *.test 127.0.0.1', '--no-proxy-server', '--disable-gpu'],
    },
  },
  projects: [
    { name: 'desktop', use: { viewport: { width: 1280, height: 800 } } },
    {
      name: 'phone',
      use: { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true },
      grepInvert: /@desktop/,
      // Every file passes on a phone, but that takes minutes more: ALL_ON_PHONE=1 runs them all.
      testMatch: process.env.ALL_ON_PHONE ? undefined : /(asking|streaming|appearance)\.spec/,
    },
  ],
});
