import { bodyRows, expectAccessible, importFiles, openScreen, table } from '../renderer/window.ts';
import { TWO_MONTHS } from '../support/two-months.ts';
import { expect, test } from './support/index.ts';

test.use({ today: '2026-05-08' });

test('a clerk reads a range of hire, and works one queue across months', async ({ page, app }) => {
  await page.goto(app.url);
  await importFiles(page, TWO_MONTHS);
  const picker = page.getByLabel('Month', { exact: true });

  await test.step('a range adds up its months, and a line opens in its own month', async () => {
    await openScreen(page, 'Payables');
    await picker.selectOption('From and to…');
    await page.getByLabel('First month').selectOption('May 2026');
    await page.getByLabel('Last month').selectOption('April 2026');
    await expect(page.getByText('The first month comes after the last.')).toBeVisible();
    await page.getByLabel('First month').selectOption('March 2026');
    await page.getByRole('button', { name: 'Show', exact: true }).click();
    await expect(table(page, 'Payables by owner')).toContainText('$146.20');
    await page.getByRole('button', { name: 'By car' }).click();
    await bodyRows(table(page, 'Payables by car'))
      .filter({ hasText: /GOEM 1234.*Apr 2026/ })
      .getByRole('link')
      .click();
    await expect(picker).toHaveValue('2026-04');
    await expect(picker).not.toContainText('Year to date');
  });

  await test.step('decisions, undo and reclaims cover every month of the queue', async () => {
    await page.goto(`${app.url}#/findings?month=2026-03&kind=overpaid`);
    const rows = bodyRows(table(page, 'Findings'));
    await expect(rows).toHaveCount(1);
    await page.getByRole('checkbox', { name: 'All open' }).click();
    await expect(rows).toContainText([/Mar 2026/, /Apr 2026/]);
    await expectAccessible(page);
    const selectAll = page.getByRole('checkbox', { name: 'Select all that match' });
    await selectAll.click();
    await page.getByRole('button', { name: 'Accept A', exact: true }).click();
    await expect(page.getByRole('link', { name: 'Accepted 2' })).toBeVisible();
    await page.getByRole('button', { name: 'Undo', exact: true }).click();
    await expect(rows).toHaveCount(2);
    await selectAll.click();
    await page.getByRole('button', { name: 'Reclaim R', exact: true }).first().click();
    await page.getByRole('button', { name: 'Add to draft' }).click();
    await expect(page.getByText('against GOEM holds 2 findings, $25.50.').first()).toBeVisible();
  });

  await test.step('the command line takes the same months', async () => {
    expect(app.run(['findings', '--road', 'PVRR', '--open']).findings).toContainEqual(
      expect.objectContaining({ car: 'GOEM 5', month: '2026-04' }),
    );
    expect(app.run(['payables', '--road', 'PVRR', '--from', '2026-03', '--to', '2026-04']).totalCents).toBe(14620);
  });
});
