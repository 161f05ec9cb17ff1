import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { bodyRows, expectAccessible, expectRow, importFiles, openScreen, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';

// March 2026 on PVRR, at $1.00 an hour.
//
// GOEM 1  from the 29th, 72 h, paid as 80 h: $8.00 to recover. A late advice takes it off line on the 31st: 48 h.
// GOEM 2  10th to 11th, 24 h, paid in full.
// ABCD 7  15th to 17th, 48 h, and not on the statement: $48.00 at risk.
const FILES = {
  'feed.txt': `#RRDC    0001TRAIN622604080600PVRR    /
*0001GOEM000001-L-NS  PVRR380000-2603290000-A-V-A
*0002GOEM000002-L-NS  PVRR380000-2603100000-A-V-A
*0003GOEM000002-L-PVRRCSXT380000-2603110000-A-V-A
*0004ABCD000007-L-NS  PVRR380000-2603150000-A-V-A
*0005ABCD000007-L-PVRRCSXT380000-2603170000-A-V-A
$0005EOM\x9c
`,
  'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,1.00,1.00\nABCD,1.00,1.00\n',
  'statement.csv': 'car,payer,month,hours,amount\nGOEM 1,PVRR,2026-03,80,80.00\nGOEM 2,PVRR,2026-03,24,24.00\n',
};

const LATE = {
  'late.txt': `#RRDC    0002TRAIN622604190600PVRR    /
*0001GOEM000001-L-PVRRCSXT380000-2603310000-A-V-A
$0001EOM\x9c
`,
};

test.use({ today: '2026-04-20' });

async function importAndSeeMarch(page: Page, url: string, files: Record<string, string>) {
  await page.goto(`${url}#/imports?month=2026-03`);
  await importFiles(page, files);
  await expect(page.getByText(/records? added/)).toBeVisible();
  await openScreen(page, 'Month');
}

async function expectFindings(page: Page, link: string | RegExp, cars: string[]) {
  await page.getByRole('link', { name: link }).click();
  await expect(bodyRows(table(page, 'Findings'))).toContainText(cars);
  await expect(bodyRows(table(page, 'Findings'))).toHaveCount(cars.length);
  await page.goBack();
}

test('each of the month’s figures opens the rows that add up to it', async ({ page, app }) => {
  test.slow();
  await importAndSeeMarch(page, app.url, FILES);
  await expectFindings(page, 'Recoverable $8.00', ['GOEM 1']);
  await expectFindings(page, 'Underpaid (1): $48.00', ['ABCD 7']);
  await expectFindings(page, /^1 open finding to recover.*\$8\.00$/, ['GOEM 1']);
  await expectFindings(page, 'No decision has been made on 2 findings.', ['ABCD 7', 'GOEM 1']);

  await page.getByRole('link', { name: 'March 2026, payable: $144.00' }).click();
  const owners = table(page, 'Payables by owner');
  await expectRow(
    owners.locator('tfoot tr'),
    'Total | 3 | 144 | $144.00 | 144 | $144.00 | $0.00 | ≠ 104 | $104.00 | −$40.00',
  );
  await page.getByRole('button', { name: 'By car' }).click();
  await page.getByLabel('Differences only').click();
  const cars = bodyRows(table(page, 'Payables by car'));
  await expect(cars).toHaveCount(2);
  await expectRow(cars.nth(0), 'ABCD 7 | ABCD | 48 | $48.00 | 48 | $48.00 | $0.00 | ≠ 0 | No line | −$48.00');
  await expectRow(cars.nth(1), 'GOEM 1 | GOEM | 72 | $72.00 | 72 | $72.00 | $0.00 | ≠ 80 | $80.00 | +$8.00');
  await cars.getByRole('gridcell', { name: '+$8.00' }).click();
  await expectRow(table(page, 'Periods').locator('tfoot tr'), 'Total | | | 72 | | 72 | | ≠ 80 | $80.00');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Breakdown' }).click();
  await expectRow(cars.nth(1), 'GOEM 1 | GOEM | 72 | 0 | 72 | 0 | 0 | $72.00 | $0.00 | $0.00 | $72.00');
});

test('a closed month keeps its figures, and late data shows as an adjustment', async ({ page, app }) => {
  test.slow();
  const dialog = page.getByRole('dialog');
  const closing = page.getByRole('region', { name: 'Closing', exact: true });
  await importAndSeeMarch(page, app.url, FILES);

  await test.step('close, with a reason for what stands in the way', async () => {
    await page.getByRole('button', { name: 'Close the month' }).click();
    await expect(dialog).toContainText('Payable 144 hours$144.00');
    await expectAccessible(page);
    await dialog.getByLabel('Reason').fill(' ');
    await page.keyboard.press('Enter');
    await expect(dialog.getByRole('alert')).toContainText('give a reason');
    await dialog.getByLabel('Reason').fill('<b>Owners</b> are waiting');
    await page.keyboard.press('Enter');
    await expect(closing).toContainText(/Closed by .+ on Apr 20, 2026\. <b>Owners<\/b> are waiting/);
  });

  await test.step('late data', async () => {
    await importAndSeeMarch(page, app.url, LATE);
    await expect(page.getByRole('link', { name: 'Payable As closed $144.00' })).toBeVisible();
    await expect(closing).toContainText('1 line changed since the closing: payable −$24.00, receivable $0.00.');
    await expectAccessible(page);

    await page.goto(`${app.url}#/month?month=2026-04`);
    await expect(page.getByText('Late data has changed March 2026.')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Close the month' })).toBeHidden();
    await page.getByRole('link', { name: 'Show the adjustments' }).click();
    await expectRow(
      bodyRows(table(page, 'Adjustments')),
      'GOEM 1 | Payable to GOEM | 72 | 48 | −24 | $72.00 | $48.00 | −$24.00 | $80.00 | $80.00 | $0.00',
    );
    await expectAccessible(page);
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export' }).click();
    await page.getByRole('menuitem', { name: /^CSV/ }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toMatch(/GOEM 1.*-24\.00/);
  });

  await test.step('payables, frozen and current', async () => {
    await openScreen(page, 'Payables');
    await page.getByRole('button', { name: 'By car' }).click();
    const cars = table(page, 'Payables by car');
    const mismatch = page.getByText('It was closed at 72 hours, and now has 48 hours.');
    await expect(page.getByText(/^Figures frozen when/)).toBeVisible();
    await expect(cars.locator('tfoot')).toContainText('$144.00');
    await cars.getByRole('gridcell', { name: '+$8.00' }).click();
    await expect(mismatch).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Show current figures' }).click();
    await expect(cars.locator('tfoot')).toContainText('$120.00');
    await expect(table(page, 'Periods')).toBeVisible();
    await expect(mismatch).toBeHidden();
  });

  await test.step('sign off', async () => {
    await openScreen(page, 'Month');
    await page.getByRole('button', { name: 'Sign off' }).click();
    await expect(dialog).toContainText('The signature does not cover that.');
    await expectAccessible(page);
    await dialog.getByLabel('Your name').fill('Internal Audit');
    await page.keyboard.press('Enter');
    await expect(closing).toContainText('Signed off by Internal Audit');
  });

  await test.step('reopen', async () => {
    await page.getByRole('button', { name: 'Reopen' }).click();
    await expect(dialog).toContainText('1 signature will be canceled.');
    await expectAccessible(page);
    await dialog.getByLabel('Reason').fill('Take in the late advice');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('link', { name: 'Payable $120.00', exact: true })).toBeVisible();
  });
});
