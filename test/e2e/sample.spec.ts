import { bodyRows, expectAccessible, openScreen, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';

test('the sample month opens from first run, apart from the user’s ledger', async ({ page, app }) => {
  test.slow();
  await page.goto(app.url);
  await page.getByRole('button', { name: 'Open the sample month' }).click();
  await expect(page.getByText('Sample ledger.')).toBeVisible({ timeout: 60_000 });
  await expect(page.getByText('shown as of May 12, 2026.')).toBeVisible();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('March 2026');
  await expect(page.getByRole('button', { name: 'Road PVRR' })).toBeVisible();
  await expect(page.getByRole('link', { name: /^Payable \$[1-9]/ })).toBeVisible();
  await expectAccessible(page);

  await page.setViewportSize({ width: 1366, height: 768 });
  await expect(page.getByRole('link', { name: /^March 2026, payable: / })).toBeVisible();
  expect(await page.locator('.page').evaluate((shown) => shown.scrollHeight - shown.clientHeight)).toBe(0);

  await page
    .getByRole('region', { name: 'Recoverable' })
    .getByRole('button', { name: /^All \d+ causes/ })
    .click();
  await expectAccessible(page);
  await page
    .getByRole('dialog')
    .getByRole('link', { name: /^Duplicate line/ })
    .click();
  await expect(bodyRows(table(page, 'Findings'))).toContainText(['Duplicate line']);

  await page.getByRole('link', { name: 'Pay April 2026' }).click();
  await expect(page).toHaveURL(/#\/pay\?month=2026-04/);

  await openScreen(page, 'Imports');
  await expect(page.getByText('To import files, go back to your own ledger.')).toBeVisible();

  await page.getByRole('button', { name: 'Back to my ledger' }).click();
  await expect(page.getByRole('heading', { name: 'Start your ledger' })).toBeVisible();
  await expect(page.getByText('Sample ledger.')).toBeHidden();
});

test('a chosen theme overrides the system’s and is remembered', async ({ page, app }) => {
  await page.emulateMedia({ colorScheme: 'light' });
  await page.goto(app.url);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.getByRole('button', { name: 'System theme' }).click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
});
