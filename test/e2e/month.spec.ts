import { bodyRows, expectAccessible, expectRow, importFiles, openScreen, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';
import { FILES } from './support/march.ts';

// Neither the computer's zone nor its locale may show in a time or an amount.
test.use({ today: '2026-04-20', timezoneId: 'Pacific/Auckland', locale: 'de-DE' });

test('a clerk imports a month and follows an overpayment to its DDCT period', async ({ page, app }) => {
  test.slow();
  await page.goto(app.url);

  await test.step('import, with one bad record', async () => {
    await importFiles(page, FILES);
    await expect(page.getByText('19 records added, 0 repeated, 1 rejected.')).toBeVisible();
    const feed = bodyRows(table(page, 'Files just imported')).filter({ hasText: 'feed.txt' });
    await expectRow(feed, 'feed.txt | TRAIN II feed | 12 | 0 | 1 | 1 problem');
    await expectAccessible(page);
    await feed.getByRole('button').click();
    await expect(page.getByRole('region', { name: 'Line 13' })).toContainText('*0012GOEM000099-L-NS');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
  });

  await test.step('month', async () => {
    await page.getByRole('link', { name: 'See the month' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('March 2026');
    for (const name of [
      'Payable $148.60',
      'Receivable $48.00',
      'Recoverable $518.50',
      'At risk No rate',
      'NRAT: No rate',
    ]) {
      await expect(page.getByRole('link', { name })).toBeVisible();
    }
    await expect(page.getByRole('link', { name: 'Leaves out 1 car with no rate' })).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('payables by owner, car and period', async () => {
    await page.getByRole('link', { name: 'Payable $148.60' }).click();
    const owners = table(page, 'Payables by owner');
    const rows = bodyRows(owners);
    await expectRow(rows.nth(0), 'GOEM | 2 | 148 | $119.80 | 148 | $119.80 | $0.00 | ≠ 758 | $638.30 | +$518.50');
    await page.getByRole('button', { name: 'Breakdown' }).click();
    await expectRow(rows.nth(0), 'GOEM | 2 | 100 | 48 | 148 | 120 | 0 | $113.80 | $6.00 | $0.00 | $119.80');
    await expectRow(rows.nth(1), 'ABCD | 1 | 48 | 0 | 48 | 0 | 0 | $24.00 | $0.00 | $4.80 | $28.80');
    await expect(rows.nth(2).locator('td').last()).toHaveText('No rate');
    await expect(owners.locator('tfoot')).toContainText('Partial $148.60');
    await expect(page.getByText('4 lines · 3 owners')).toBeVisible();
    await expectAccessible(page);

    await owners.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(table(page, 'Payables by car')).toBeFocused();
    await expect(page.getByText('2 of 4 lines · 1 owner')).toBeVisible();
    const cars = bodyRows(table(page, 'Payables by car'));
    await expect(cars.getByRole('link')).toHaveText(['GOEM 20', 'GOEM 1234']);
    await page.getByRole('button', { name: 'Total' }).click();
    await expect(cars.getByRole('link')).toHaveText(['GOEM 1234', 'GOEM 20']);
    await cars.getByRole('gridcell', { name: '$91.00' }).click();
    await expect(bodyRows(table(page, 'Periods'))).toContainText([/^Mar 2, 10:40Mar 6, 14:05.*100/]);
    await expectAccessible(page);

    await page.goBack();
    await expect(cars.getByRole('link')).toHaveText(['GOEM 20', 'GOEM 1234']);
    await page.goBack();
    await expect(owners).toBeVisible();
  });

  await test.step('receivables', async () => {
    await openScreen(page, 'Receivables');
    await expectRow(
      bodyRows(table(page, 'Receivables by payer')),
      'NS | 1 | 48 | $48.00 | 48 | $48.00 | $0.00 | – | – | –',
    );
    await expectAccessible(page);
  });

  await test.step('findings', async () => {
    await openScreen(page, 'Findings');
    const rows = bodyRows(table(page, 'Findings'));
    await expect(rows.filter({ hasText: 'Missing rate' })).toContainText('No rate');
    await page.getByRole('button', { name: 'Recover' }).click();
    // Hire is adjusted without penalty within 70 days of the month's end.
    await expectRow(rows, ' | Overpaid | GOEM 1234 | GOEM | Recover | 610 | $518.50 | Jun 9, 2026');
    const detail = page.getByRole('region', { name: 'Overpaid' });
    await expect(detail).toContainText('DSP8');
    await detail.getByRole('button', { name: 'statement.csv line 2' }).click();
    await expect(detail).toContainText('GOEM 1234,PVRR,2026-03,710,609.50');
    await expectAccessible(page);
    await detail.getByRole('link', { name: 'GOEM 1234' }).click();
  });

  await test.step('the car', async () => {
    const chosen = page.getByRole('listbox').getByRole('option', { selected: true });
    const hours = page.getByRole('table', { name: 'Hours by liable party' });
    await expect(hours.getByRole('columnheader')).toHaveText(['Hours', 'PVRR', 'GOEM', 'Unknown']);
    await expectRow(hours.getByRole('row', { name: /^Official/ }), '100 | 610 | 34');
    await expect(chosen).toHaveAccessibleName(/^Overpaid, recover \$518\.50, 610 h, Mar 6, 14:00 to Apr 1/);
    await page.getByRole('button', { name: 'Official periods' }).click();
    const periods = bodyRows(table(page, 'Periods'));
    await expectRow(periods.nth(0), 'Mar 2, 10:40 | Mar 6, 14:05 | 100 | PVRR | PVRR | Loaded | Possession');
    await expect(periods.nth(1)).toContainText(/^Mar 6, 14:05Mar 9, 09:0067GOEM.*DDCT DSP8/);
    await expect(periods.nth(2)).toContainText(/^Mar 9, 09:00Apr 1, 00:00543GOEM.*DDCT SHP8/);

    await page.getByRole('group', { name: 'Official transfers' }).getByRole('option', { name: 'DSP8' }).click();
    await expect(page.getByRole('region', { name: 'DDCT period DSP8' })).toContainText('*0002GOEM001234-L-PVRRDSP8');
    await expectAccessible(page);
  });

  await test.step('zoom and pan', async () => {
    const shown = page.getByLabel('Time shown');
    await page.keyboard.press('0');
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('region', { name: 'DDCT period SHP8' })).toBeVisible();
    await page.keyboard.press('Enter');
    await expect(shown).toHaveText(/^Mar 3, .* Apr 1, 00:00$/);
    await page.keyboard.press('Shift+ArrowLeft');
    await expect(shown).toHaveText(/^Mar 1, 00:00 – Mar 29, /);
    await page.keyboard.press('0');
    await expect(shown).toHaveText('Mar 1, 00:00 – Apr 1, 00:00');

    await page.getByRole('listbox').hover();
    await page.mouse.wheel(0, -480);
    await expect(shown).toHaveText(/^Mar 12, .* Mar 20, /);
    // From the middle to the left edge is half of the eight days shown.
    const { x, y } = await page.getByRole('listbox').boundingBox();
    await page.mouse.down();
    await page.mouse.move(x, y, { steps: 3 });
    await page.mouse.up();
    await expect(shown).toHaveText(/^Mar 16, /);
  });

  await test.step('find a car however it is typed', async () => {
    await page.keyboard.press('Control+k');
    await page.getByRole('combobox', { name: 'Search the ledger' }).fill('abcd007');
    await expect(page.getByRole('option', { name: 'ABCD 7' })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await expect(
      page.getByRole('option', { name: /^Rule 5, PVRR → NS.*Mar 15, 00:00 to Mar 16, 00:00/ }).first(),
    ).toBeVisible();
  });
});

test('removing an import asks first, empties the ledger and is logged', async ({ page, app }) => {
  await page.goto(app.url);
  await importFiles(page, FILES);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.getByRole('button', { name: 'Remove import' }).click();
  await page.getByRole('button', { name: 'Keep it' }).click();
  await expect(page.getByText('4 files in the ledger')).toBeVisible();
  await page.getByRole('button', { name: 'Remove import' }).click();
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await expect(page.getByText('Nothing has been imported')).toBeVisible();
  await openScreen(page, 'Audit log');
  await expect(bodyRows(table(page, 'Log')).first()).toContainText(/remov/i);
  await expectAccessible(page);
  await openScreen(page, 'Payables');
  await expect(page.getByRole('heading', { name: 'Start your ledger' })).toBeVisible();
});

test('a call that fails says so, and can be tried again', async ({ page, app }) => {
  await page.goto(app.url);
  await importFiles(page, FILES);
  await expect(page.getByText('4 files in the ledger')).toBeVisible();
  await page.route('**/api/call', (route) => route.abort());
  await openScreen(page, 'Payables');
  await expect(page.getByRole('alert')).toContainText('not answering');
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(table(page, 'Payables by owner')).toContainText('$148.60');
});
