import { bodyRows, download, expectAccessible, expectRow, openScreen, table } from '../renderer/window.ts';
import { readPages, readSheets } from '../service/exports/readers.ts';
import * as clerk from './support/clerk.ts';
import { expect, test } from './support/index.ts';

// The figures are worked in support/march.ts.
test.use({ today: '2026-04-20' });

test('a clerk takes a month from first run to its reports', async ({ page, app }) => {
  test.slow();
  const pdfText = async (button: string) => (await readPages(await download(page, button, 'PDF'))).join(' ');
  await page.goto(app.url);

  await test.step('first run and import', async () => {
    await page.getByLabel('Road mark').fill('pvrr');
    await page.keyboard.press('Enter');
    await expect(page.getByText('This ledger keeps the books of PVRR.')).toBeVisible();
    await expectAccessible(page);
    await clerk.importMonth(page);
    await page.getByRole('link', { name: 'See the month' }).click();
    await expect(page.getByRole('link', { name: 'No decision has been made on 3 findings.' })).toBeVisible();
  });

  await test.step('review', async () => {
    await clerk.review(page);
    await expect(page.getByText('No open findings')).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('a credit changes the accepted amount, and the month leads to it', async () => {
    // GOEM gives back 10 of the 610 hours: 600 × $0.85 = $510.00 is left.
    const credit = 'car,payer,month,hours,amount,type\nGOEM 1234,PVRR,2026-03,-10,-8.50,adjustment\n';
    await clerk.importMore(page, 'credit.csv', credit);
    await openScreen(page, 'Month');
    await page.getByRole('link', { name: 'The amount of 1 finding has changed since the decision.' }).click();
    await expect(bodyRows(table(page, 'Findings'))).toHaveText([/Overpaid.*Changed.*\$510\.00/]);
    await expect(page.getByRole('button', { name: 'Clear the filter: Changed since the decision' })).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('reclaim', async () => {
    await clerk.reclaim(page);
    await expect(table(page, 'Findings claimed').locator('tfoot')).toHaveText('Total$510.00$0.00$510.00');
    await expectAccessible(page);
    expect(await pdfText('Save a copy')).toMatch(/GOEM 1234.*\$510\.00.*Interchange, PVRR to DSP8/);
  });

  await test.step('close', async () => {
    await clerk.closeMonth(page);
    await expect(page.getByText('$510.00 recoverable and $0.00 at risk.')).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('late data', async () => {
    await clerk.importLateAdvice(page);
    await openScreen(page, 'Month');
    await expect(page.getByRole('link', { name: 'At risk $28.80' })).toBeVisible();
    await expect(page.getByRole('link', { name: 'Payable As closed $148.60' })).toBeVisible();
    await page.getByRole('link', { name: 'Show the adjustments' }).click();
    await expectRow(
      bodyRows(table(page, 'Adjustments')),
      'GOEM 20 | Payable to GOEM | 48 | 96 | +48 | $28.80 | $57.60 | +$28.80 | $28.80 | $28.80 | $0.00',
    );
    await expectAccessible(page);
  });

  await test.step('the payables export as they were closed', async () => {
    await openScreen(page, 'Payables');
    const { Payables } = await readSheets(await download(page, 'Export as closed', 'Excel'));
    expect(Payables.filter(({ hours }) => hours).map(({ car, hours, amount }) => [car, hours, amount])).toEqual([
      ['ABCD 7', 48, 28.8],
      ['GOEM 20', 48, 28.8],
      ['GOEM 1234', 100, 91],
      ['NRAT 9', 10, null],
      ['Total', 206, 148.6],
    ]);
    expect(await pdfText('Export as closed')).toMatch(/\+\$28\.80.*\$148\.60.*Page 1 of \d/);
    await expectAccessible(page);
  });

  await test.step('the findings export with their decisions', async () => {
    await openScreen(page, 'Findings');
    await expect(clerk.findingRow(page, 'Underpaid')).toContainText('$28.80');
    await page.goto(page.url().replace(/#.*/, '#/findings?month=2026-03&state=all'));
    await expect(page.getByRole('row').filter({ hasText: 'NRAT 9' }).first()).toBeVisible();
    const { Findings } = await readSheets(await download(page, 'Export', 'Excel'));
    expect(Findings.filter(({ kind, state }) => kind && state !== 'resolved')).toMatchObject([
      { car: 'GOEM 1234', amount: 510, state: 'claimed', deadline: new Date('2026-06-09') },
      { car: 'GOEM 20', amount: 28.8, state: 'open' },
      ...Array(2).fill({ car: 'NRAT 9', amount: null, state: 'dismissed', note: clerk.DISMISSAL }),
    ]);
  });
});
