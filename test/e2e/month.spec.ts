import { readFile } from 'node:fs/promises';
import { bodyRows, expectAccessible, expectRow, importFiles, openScreen, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';

// March 2026 on PVRR. Hours drop the minutes of both ends (§5.2.5).
//
// GOEM 1234  2nd 10:40 to 6th 14:05, then DDCT       100 h × $0.85 + 120 miles × $0.05 = $91.00
//            PVRR paid to the month's end: 610 h too many, and 610 × $0.85 = $518.50
// GOEM 20    10th 08:00 to 12th 08:30, empty          48 h × $0.60                     = $28.80
// ABCD 7     15th to 18th, less a day under Rule 5    48 h × ($0.50 + $0.10)           = $28.80
// NRAT 9     20th 06:00 to 16:00                      10 h, unpaid and with no rate: what is owed is unknown, not $0.00
// PVRR 500   on NS from the 30th                      48 h × $1.00                     = $48.00 receivable
const FILES = {
  'feed.txt': `#RRDC    0001TRAIN622604080600PVRR    /
*0001GOEM001234-L-NS  PVRR380000-2603021040-A-V-A
*0002GOEM001234-L-PVRRDSP8380000-2603061405-A-G-A
*0003GOEM001234-L-DSP8SHP8380000-2603090900-A-G-A
*0004GOEM000020-E-NS  PVRR380000-2603100800-A-V-A
*0005GOEM000020-E-PVRRCSXT380000-2603120830-A-V-A
*0006ABCD000007-L-NS  PVRR380000-2603150000-A-V-A
*0007ABCD000007-L-PVRRCSXT380000-2603180000-A-V-A
*0008NRAT000009-L-NS  PVRR380000-2603200600-A-V-A
*0009NRAT000009-L-PVRRCSXT380000-2603201600-A-V-A
*0010PVRR000500-E-NS  PVRR380000-2602200000-A-V-A
*0011PVRR000500-L-PVRRNS  380000-2603300000-A-V-A
*0012GOEM000099-L-NS  PVRR380000-2613300000-A-V-A
$0012EOM\x9c
#RRDC    0002TRAIN282604080600PVRR    /
*0001812PVRR380000NS  2603150000ABCD000007:L2603160000
$0001EOM\x9c
`,
  'rates.csv': `mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate,empty_mile_rate,appurtenance_hour_rate
GOEM,0.85,0.60,0.05,0.05,0
ABCD,0.50,0.50,0,0,0.10
PVRR,1.00,1.00,0,0,0
`,
  'mileage.csv': `car,road,month,loaded_miles,empty_miles
GOEM 1234,PVRR,2026-03,120,0
`,
  'statement.csv': `car,payer,month,hours,amount
GOEM 1234,PVRR,2026-03,710,609.50
GOEM 20,PVRR,2026-03,48,28.80
ABCD 7,PVRR,2026-03,48,28.80
`,
};

// Neither the computer's zone nor its locale may show in a time or an amount.
test.use({ today: '2026-04-20', timezoneId: 'Pacific/Auckland', locale: 'de-DE' });

test('a clerk imports a month and follows an overpayment to its DDCT period', async ({ page, app }) => {
  test.slow();
  await page.goto(app.url);

  await test.step('first run', async () => {
    await page.getByLabel('Road mark').fill('pvrr');
    await page.keyboard.press('Enter');
    await expect(page.getByText('This ledger keeps the books of PVRR.')).toBeVisible();
    await expectAccessible(page);
  });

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
      'Owed No rate',
      'NRAT: No rate',
    ]) {
      await expect(page.getByRole('link', { name })).toBeVisible();
    }
    await expect(page.getByText('Payables leave out hire with no rate on 1 car.')).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('payables by owner, car and period', async () => {
    await page.getByRole('link', { name: 'Payable $148.60' }).click();
    const owners = table(page, 'Payables by owner');
    const rows = bodyRows(owners);
    await expectRow(
      rows.nth(0),
      'GOEM | 2 | 100 | 48 | 148 | 120 | $113.80 | $6.00 | $0.00 | $119.80 | 758 | $638.30 | +$518.50',
    );
    await expectRow(rows.nth(1), 'ABCD | 1 | 48 | 0 | 48 | 0 | $24.00 | $0.00 | $4.80 | $28.80 | 48 | $28.80 | $0.00');
    await expect(rows.nth(2).locator('td').nth(9)).toHaveText('No rate');
    await expect(owners.locator('tfoot')).toContainText('Partial $148.60');
    await expectAccessible(page);

    await owners.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(table(page, 'Payables by car')).toBeFocused();
    const cars = bodyRows(table(page, 'Payables by car'));
    await expect(cars.getByRole('link')).toHaveText(['GOEM 20', 'GOEM 1234']);
    await page.getByRole('button', { name: 'Total' }).click();
    await expect(cars.getByRole('link')).toHaveText(['GOEM 1234', 'GOEM 20']);
    await cars.getByRole('gridcell', { name: '$91.00' }).click();
    await expect(bodyRows(table(page, 'Periods'))).toContainText(['Mar 2, 10:40Mar 6, 14:05100PVRR']);
    await expectAccessible(page);

    await page.goBack();
    await expect(cars.getByRole('link')).toHaveText(['GOEM 20', 'GOEM 1234']);
    await page.goBack();
    await expect(owners).toBeVisible();

    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export' }).click();
    await page.getByRole('menuitem', { name: /^CSV/ }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toMatch(/GOEM 1234.*91\.00/);
  });

  await test.step('receivables', async () => {
    await openScreen(page, 'Receivables');
    await expectRow(
      bodyRows(table(page, 'Receivables by payer')),
      'NS | 1 | 48 | 0 | 48 | 0 | $48.00 | $0.00 | $0.00 | $48.00 | – | – | –',
    );
    await expectAccessible(page);
  });

  await test.step('findings', async () => {
    await openScreen(page, 'Findings');
    const rows = bodyRows(table(page, 'Findings'));
    await expect(rows.filter({ hasText: 'Missing rate' })).toContainText('No rate');
    await page.getByRole('button', { name: 'Recover' }).click();
    // Hire is adjusted without penalty within 70 days of the month's end.
    await expectRow(rows, 'Overpaid | GOEM 1234 | GOEM | Recover | 610 | $518.50 | 2026-06-09');
    const detail = page.getByRole('region', { name: 'Overpaid' });
    await expect(detail).toContainText('DSP8');
    await detail.getByRole('button', { name: 'statement.csv line 2' }).click();
    await expect(detail).toContainText('GOEM 1234,PVRR,2026-03,710,609.50');
    await expectAccessible(page);
    await detail.getByRole('link', { name: 'GOEM 1234' }).click();
  });

  await test.step('the car', async () => {
    await expect(page.getByRole('region', { name: 'Hours by liable party' })).toHaveText(
      'GOEM610 hPVRR100 hUnknown34 h',
    );
    const periods = bodyRows(table(page, 'Periods'));
    await expectRow(periods.nth(0), 'Mar 2, 10:40 | Mar 6, 14:05 | 100 | PVRR | PVRR | Loaded | Possession');
    await expect(periods.nth(1)).toContainText(/^Mar 6, 14:05Mar 9, 09:0067GOEM.*DDCT DSP8/);
    await expect(periods.nth(2)).toContainText(/^Mar 9, 09:00Apr 1, 00:00543GOEM.*DDCT SHP8/);
    await expect(
      page.getByRole('option', { selected: true, name: /^Overpaid, \$518\.50, Mar 6, 14:00 to Apr 1/ }),
    ).toBeVisible();

    await page.getByRole('group', { name: 'Transfers' }).getByRole('option', { name: 'DSP8' }).click();
    await expect(page.getByRole('region', { name: 'DDCT period DSP8' })).toContainText('*0002GOEM001234-L-PVRRDSP8');
    await expectAccessible(page);
  });

  await test.step('zoom and pan', async () => {
    const shown = page.getByLabel('Time shown');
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
    await page.mouse.down();
    await page.mouse.move(0, 200, { steps: 3 });
    await page.mouse.up();
    await expect(shown).toHaveText(/^Mar 1[78], /);
  });

  await test.step('find a car however it is typed', async () => {
    await page.keyboard.press('Control+k');
    await page.getByRole('combobox', { name: 'Mark and number' }).fill('abcd007');
    await expect(page.getByRole('option', { name: 'ABCD 7' })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('option', { name: 'Rule 5, PVRR → NS, Mar 15, 00:00 to Mar 16, 00:00' })).toBeVisible();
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
  await page.getByRole('button', { name: 'Log' }).click();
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
