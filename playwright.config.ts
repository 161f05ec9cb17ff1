import { defineConfig } from '@playwright/test';

// Under the C locale of a bare Linux machine, Chromium cannot open a file whose name has an accent.
if (process.platform === 'linux') process.env.LC_CTYPE = 'C.UTF-8';

export default defineConfig({
  testMatch: '**/*.spec.ts',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  // Each test runs a browser and a service, and Electron allows one instance.
  workers: 1,
  reporter: 'list',
  use: { viewport: { width: 1366, height: 768 }, actionTimeout: 30_000, screenshot: 'only-on-failure' },
  projects: [
    { name: 'browser', testDir: 'test/e2e' },
    { name: 'desktop', testDir: 'test/desktop' },
    { name: 'package', testDir: 'test/package', timeout: 900_000 },
  ],
});
