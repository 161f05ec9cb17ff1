import { bodyRows, download, expectAccessible, table } from '../renderer/window.ts';
import { readCsv } from '../service/exports/readers.ts';
import { DDCT_FILES } from '../support/ddct.ts';
import { importMonth } from './support/clerk.ts';
import { expect, test } from './support/index.ts';

test.use({ today: '2026-05-10' });

test('a manager reviews DDCT over a range, exports it, and follows an incident to its finding', async ({
  page,
  app,
}) => {
  await page.goto(app.url);
  await importMonth(page, DDCT_FILES);
  await page.goto(`${app.url}#/ddct?road=PVRR&from=2026-03&to=2026-04`);
  const periods = bodyRows(table(page, 'Posted periods'));
  await expect(periods).toHaveCount(5);
  await expect(page.getByText('$2.00 for 2 hours in 1 period')).toBeVisible();
  await table(page, 'Posted periods').press('End');
  await expect(page.getByText('CSXT would have paid DERF $470.00 for 235 hours.')).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel('Mark', { exact: true }).selectOption('SHP7');
  await expect(periods).toHaveCount(1);
  expect(readCsv(await download(page, 'Export', 'CSV'))).toMatchObject([{ ddct_mark: 'SHP7', hours: '237' }]);
  await page.getByLabel('Mark', { exact: true }).selectOption('');

  await page.getByRole('link', { name: /^Clocks running/ }).click();
  await expect(bodyRows(table(page, 'Clocks running'))).toContainText([/DERF 4.*15 days to answer.*May 17, 10:00/]);
  await page.getByRole('link', { name: /^Not posted/ }).click();
  await expect(bodyRows(table(page, 'Not posted'))).toContainText(['$28.80']);
  await table(page, 'Not posted').press('Enter');
  await expect(bodyRows(table(page, 'Findings'))).toContainText([/DERF 3.*\$28\.80/]);
});
