import { test as base, expect } from '@playwright/test';
import { type App, withApp } from './app.ts';
import { findBrowser } from './browser.ts';
import { watchForFaults } from './faults.ts';

export type { App };
export { expect };

interface Fixtures {
  /** The service's date, set with `test.use({ today })`. */
  today: string | undefined;
  /** The built `carhire serve` on a new ledger. Open it with `page.goto(app.url)`. */
  app: App;
  /** Faults seen so far. Any that are left at its end fail the test. */
  faults: string[];
}

export const test = base.extend<Fixtures>({
  launchOptions: [
    async ({ launchOptions }, use) => use({ ...launchOptions, ...(await findBrowser()) }),
    { scope: 'worker' },
  ],
  today: [undefined, { option: true }],
  app: async ({ today }, use) => withApp(today ? ['--today', today] : [], use),
  faults: [
    async ({ app, context }, use) => {
      const faults = await watchForFaults(context, new URL(app.url).origin);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});
