// The month in support/march.ts, except that PVRR paid $10.00 too much for GOEM 20, and $5.00 too little for ABCD 7.
import type { Page } from '@playwright/test';
import { bodyRows, expectAccessible, expectRow, openScreen, table } from '../renderer/window.ts';
import { findingRow, importMonth, importMore, postRun } from './support/clerk.ts';
import { expect, test } from './support/index.ts';
import { FILES } from './support/march.ts';
import { STATEMENT } from './support/queue.ts';

test.use({ today: '2026-04-20' });

const PAID = FILES['statement.csv']
  .replace('GOEM 20,PVRR,2026-03,48,28.80', 'GOEM 20,PVRR,2026-03,48,38.80')
  .replace('ABCD 7,PVRR,2026-03,48,28.80', 'ABCD 7,PVRR,2026-03,48,23.80');

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const rows = (page: Page, name: string) => bodyRows(table(page, name));
const fact = (page: Page, name: string) => page.locator(`dt:text-is("${name}") + dd`);

async function openReclaim(page: Page) {
  await openScreen(page, 'Reclaims');
  await rows(page, 'Reclaims').click();
}

test('a clerk settles findings by every route, and the accounts follow', async ({ page, app }) => {
  test.slow();
  await page.goto(app.url);
  await importMonth(page, { ...FILES, 'statement.csv': PAID });

  await test.step('one key puts a shortage into the next run', async () => {
    await openScreen(page, 'Findings');
    await findingRow(page, 'ABCD 7').getByText('$5.00').click();
    await expect(page.getByRole('button', { name: 'Pay it A' })).toBeVisible();
    await page.keyboard.press('a');
    await expect(page.getByText('It goes into the next payment run.').first()).toBeVisible();
    await page.getByRole('link', { name: 'Accepted 1' }).click();
    await expect(page.getByText('The next payment run pays it to ABCD')).toBeVisible();
    await page.getByRole('link', { name: 'See the draft' }).click();
    await expect(rows(page, 'Lines of the run')).toContainText(/ABCD 7.*\$5\.00/);
  });

  await test.step('a reclaim is paid in part by hand, and in part on a statement', async () => {
    await page.goto(`${app.url}#/findings?direction=recover`);
    await expect(rows(page, 'Findings')).toHaveCount(2);
    await page.getByRole('checkbox', { name: 'Select all that match' }).click();
    await click(page, 'Reclaim R');
    await click(page, 'Add to draft');
    await expect(page.getByRole('dialog')).toBeHidden();
    await openReclaim(page);
    await click(page, 'Mark sent');
    await page.getByLabel('Date sent').press('Enter');
    await rows(page, 'Findings claimed').getByText('GOEM 20').click();
    await click(page, 'Record payment for GOEM 20');
    await expect(page.getByLabel('Amount received')).toHaveValue('$10.00');
    await page.getByLabel('Amount received').fill('4');
    await page.keyboard.press('Enter');
    await expect(fact(page, 'Recorded by hand')).toHaveText('$4.00');
    await importMore(page, 'back.csv', `${STATEMENT}\nGOEM 1234,PVRR,2026-03,-100,-85.00,adjustment`);
  });

  // $518.50 + $10.00 - $4.00 - $85.00
  await test.step('Month, Reclaims and Accounts give one figure', async () => {
    await openScreen(page, 'Month');
    await expect(page.getByRole('link', { name: /^Recoverable \$439\.50/ })).toBeVisible();
    await openScreen(page, 'Reclaims');
    await expect(fact(page, 'Recoverable, March 2026')).toHaveText('$439.50');
    await expect(fact(page, 'Outstanding')).toHaveText('$439.50');
    await openScreen(page, 'Accounts');
    const goem = rows(page, 'Accounts').filter({ hasText: 'GOEM' });
    await expectRow(goem, 'GOEM | $119.80 | $559.30 | −$439.50 | $439.50 |');
    await expect(rows(page, 'Accounts').filter({ hasText: 'NRAT' })).toContainText('No rate');
    await expectAccessible(page);
    await click(page, 'Aging');
    await expectRow(goem, 'GOEM | −$439.50 | – | – | –');
    await goem.click();
    await expectRow(rows(page, 'Payables by month'), 'March 2026 | $119.80 | $563.30 | $4.00 | −$439.50 | – |');
  });

  await test.step('the rest is written off, and then deducted instead', async () => {
    await openReclaim(page);
    await click(page, 'Write off');
    await page.getByLabel('Date written off').press('Enter');
    await expect(fact(page, 'Outstanding')).toHaveText('$0.00');
    await click(page, 'Undo last step');
    await click(page, 'Undo step');
    await click(page, 'Deduct in the next run');
    await click(page, 'Do not deduct');
    await click(page, 'Deduct in the next run');
    await expect(page.getByText('The next payment run deducts $439.50 from GOEM.')).toBeVisible();
    await expectAccessible(page);
    await openScreen(page, 'Pay');
    await postRun(page, '−$434.50');
    await openReclaim(page);
    await rows(page, 'Findings claimed').getByText('GOEM 1234').click();
    await expect(fact(page, 'Paid on a statement')).toHaveText('$85.00');
    await expect(fact(page, 'Deducted in a run')).toHaveText('$433.50');
  });

  await test.step('an account opens to a car, and to the run line that paid it', async () => {
    await openScreen(page, 'Accounts');
    await expect(fact(page, 'Open')).toHaveText('$0.00');
    await rows(page, 'Accounts').filter({ hasText: 'ABCD' }).click();
    await rows(page, 'Payables by month').click();
    await expectRow(rows(page, 'Cars of the account'), 'ABCD 7 | $28.80 | $28.80 | $0.00');
    await expect(page.getByText('Adjustment in run 1')).toBeVisible();
    await page.getByRole('button', { name: /^Payment run 1/ }).click();
    await expect(page.getByText('adjustment, ABCD, ABCD 7, 2026-03, 0 hours, $5.00')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Timeline' }).click();
    await expect(page.getByRole('option', { name: 'PVRR, run 1, adjustment' })).toBeVisible();
  });
});
