import { readFileSync } from 'node:fs';
import { bodyRows, expectAccessible, openScreen, table } from '../renderer/window.ts';
import { FREE_TIME_FILES } from '../support/free-time.ts';
import { importMonth } from './support/clerk.ts';
import { expect, test } from './support/index.ts';

// GOEM 1, 2 and 3 arrive on March 2 at 10:40, at $0.85 an hour. NS allows 72 free hours, and CSXT 24.
test.use({ today: '2026-03-04' });

test('a manager sees what each car on line has cost, filters the list and exports it', async ({ page, app }) => {
  await page.goto(app.url);
  await importMonth(page, FREE_TIME_FILES);
  await openScreen(page, 'Cars on line');
  const cars = table(page, 'Cars on line');
  await expect(bodyRows(cars)).toHaveCount(3);
  await expect(bodyRows(cars).first()).toContainText(/GOEM 1.*NS.*Received.*38\$32\.30\$20\.4034 h/);
  await expect(cars.locator('tfoot')).toContainText('$96.90');
  await expectAccessible(page);

  await page.getByLabel('Time', { exact: true }).fill('2026-03-05T10:40');
  await page.keyboard.press('Enter');
  await page.getByRole('combobox', { name: 'Connection' }).selectOption('CSXT');
  await expect(bodyRows(cars)).toHaveText([/GOEM 3.*72\$61\.20\$20\.40Used up/]);

  await page.getByRole('button', { name: 'Export' }).click();
  const saved = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  expect(readFileSync(await (await saved).path(), 'utf8').match(/GOEM \d+/g)).toEqual(['GOEM 3']);

  await cars.getByRole('link', { name: 'GOEM 3' }).click();
  await expect(page.getByRole('heading', { name: 'GOEM 3' }).first()).toBeVisible();
});
