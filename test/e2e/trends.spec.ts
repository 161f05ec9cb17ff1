import { bodyRows, expectAccessible, openScreen, table } from '../renderer/window.ts';
import { RECURRING_FILES } from '../support/recurring-fault.ts';
import { importMonth } from './support/clerk.ts';
import { expect, test } from './support/index.ts';

// The figures are worked in ../support/recurring-fault.ts.
test.use({ today: '2026-04-20' });

test('a manager sees the fault that recurs, and opens the lists behind the charts', async ({ page, app }) => {
  await page.goto(app.url);
  await importMonth(page, RECURRING_FILES);
  await page.goto(`${app.url}#/month?road=PVRR&month=2026-03`);
  await openScreen(page, 'Trends');
  await page.getByRole('link', { name: 'Show twelve months' }).click();
  const first = page.getByRole('table', { name: 'Recurring faults' }).locator('tbody tr').first();
  await expect(first).toContainText(/Overpaid: DDCT period.*Millbrook \(356200\).*\$61\.20/);
  await expectAccessible(page);

  await first.getByTitle(/^February 2026: 1 finding/).click();
  await expect(bodyRows(table(page, 'Findings'))).toHaveText([/GOEM 2/]);
  await expect(page.getByRole('button', { name: 'Clear the filter: SPLC 356200' })).toBeVisible();

  await page.goto(`${app.url}#/trends?month=2026-03&view=hire`);
  const csxt = page.getByRole('table', { name: 'By connection' }).getByRole('row', { name: /^CSXT/ });
  await expect(csxt).toContainText(/1 with no rate.*\$20\.40.*18\.0/);
  await expectAccessible(page);
  await csxt.getByRole('link').first().click();
  await expect(bodyRows(page.getByRole('grid'))).toHaveText([/ABC 9/, /GOEM 4/]);
});
