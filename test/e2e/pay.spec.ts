// The month in support/march.ts, with no statement: GOEM is owed $91.00 + $28.80, ABCD $28.80, and NRAT 9 has no rate.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { bodyRows, download, expectAccessible, expectRow, openScreen, table } from '../renderer/window.ts';
import { readPages } from '../service/exports/readers.ts';
import { importLateAdvice, importMonth, postRun } from './support/clerk.ts';
import { expect, test } from './support/index.ts';
import { UNPAID_FILES } from './support/march.ts';

test.use({ today: '2026-04-20' });

const steps = (page: Page) => page.getByRole('list', { name: 'Steps of the month' });
const nextStep = (page: Page) => steps(page).locator('[aria-current="step"]');
const parties = (page: Page) => bodyRows(table(page, 'Run by party'));
const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function recordPayment(page: Page, party: string, reference: string) {
  await click(page, `Record payment to ${party}`);
  await page.getByLabel('Check or transfer number').fill(reference);
  await page.getByLabel('Date paid').fill('4/17/2026');
  await page.keyboard.press('Enter');
  await expect(parties(page).filter({ hasText: party })).toContainText(`Apr 17, 2026 · ${reference}`);
}

test('a clerk pays a month from an empty ledger', async ({ page, app }) => {
  test.slow();
  await page.goto(app.url);
  await importMonth(page, UNPAID_FILES);

  await test.step('the Month screen leads through the review to the run', async () => {
    await openScreen(page, 'Month');
    // The 40th day after March 31.
    await expect(steps(page)).toContainText('$148.60 by May 10, 2026');
    await expect(nextStep(page)).toContainText('Next: Review');
    await nextStep(page).getByRole('link').click();
    await page.getByRole('checkbox', { name: 'Select all that match' }).click();
    await page.getByRole('button', { name: 'Dismiss D' }).click();
    await page.keyboard.type('NRAT has yet to send its rate\n');
    await expect(page.getByRole('link', { name: 'Open 0' })).toBeVisible();
    await openScreen(page, 'Month');
    await expect(nextStep(page)).toContainText('Next: Pay');
    await nextStep(page).getByRole('link').click();
    await expectRow(parties(page).nth(0), 'ABCD | 1 | $28.80 | – | $28.80');
    await expectRow(parties(page).nth(1), 'GOEM | 2 | $119.80 | – | $119.80');
    await expectAccessible(page);
  });

  await test.step('a held line leaves the total until it is released', async () => {
    await parties(page).nth(1).click();
    await expect(bodyRows(table(page, 'Lines of the run'))).toHaveCount(2);
    await click(page, 'Hold GOEM 20');
    await page.keyboard.type('<b>Ask</b> the yard\n');
    await expect(page.getByText('To pay$119.80')).toBeVisible();
    await page.getByRole('link', { name: 'Held 2' }).click();
    const held = bodyRows(table(page, 'Held lines'));
    await expectRow(held.nth(0), 'GOEM | GOEM 20 | March 2026 | Hire | 48 | $28.80 | <b>Ask</b> the yard | Release');
    await expect(held.nth(1)).toContainText(/NRAT 9.*No rate.*Add a rate/);
    await click(page, 'Release GOEM 20');
    await expect(page.getByText('To pay$148.60')).toBeVisible();
  });

  await test.step('posting needs a reason while a line has no rate', async () => {
    await click(page, 'Post the run');
    await expect(page.getByRole('dialog')).toContainText('Total to 2 parties$148.60');
    await click(page, 'Post $148.60');
    await expect(page.getByLabel('Reason for posting anyway')).toBeFocused();
    await page.keyboard.type('NRAT 9 can wait\n');
    await expect(page.getByText('2 payments to record')).toBeVisible();
  });

  await test.step('each party gets its own statement, and the books get the journal', async () => {
    const saved = page.waitForEvent('download');
    await click(page, 'Save all statements');
    const files = unzipSync(readFileSync(await (await saved).path()));
    expect(Object.keys(files).map((name) => name.split('-').at(-1))).toEqual([
      'ABCD.pdf',
      'ABCD.xlsx',
      'GOEM.pdf',
      'GOEM.xlsx',
    ]);
    const path = join(app.folder, 'GOEM.pdf');
    writeFileSync(path, Object.values(files)[2]);
    const statement = (await readPages(path)).join(' ');
    expect(statement).toContain('$119.80');
    expect(statement).not.toContain('ABCD');
    expect(readFileSync(await download(page, 'Export', 'Journal for Xero'), 'utf8')).toContain('119.80');
  });

  await test.step('once the payments are recorded, the month has no next step', async () => {
    await recordPayment(page, 'GOEM', '004417');
    await openScreen(page, 'Month');
    await expect(nextStep(page)).toContainText('1 payment to record');
    await nextStep(page).getByRole('link').click();
    await recordPayment(page, 'ABCD', 'ACH 88');
    await expectAccessible(page);
    await openScreen(page, 'Month');
    await expect(steps(page)).toContainText(/Paid in run 1.*Closed on Apr 20, 2026/);
    await expect(nextStep(page)).toHaveCount(0);
    await expect(page.getByText('May 10, 2026')).toHaveCount(0);
  });
});

test('a draft that has changed is not posted, and a void run leaves the month to pay', async ({
  page,
  app,
  context,
}) => {
  await page.goto(app.url);
  await importMonth(page, UNPAID_FILES);
  await openScreen(page, 'Pay');
  await click(page, 'Post the run');

  const other = await context.newPage();
  await other.goto(app.url);
  await importLateAdvice(other);
  await other.close();
  await page.getByLabel('Reason for posting anyway').fill('Due today');
  await click(page, 'Post $148.60');
  await expect(page.getByRole('alert')).toContainText('The figures have changed');
  await click(page, 'Cancel');
  // The late advice adds $28.80.
  await postRun(page, '$177.40');

  await click(page, 'Void this run');
  await page.keyboard.type('Posted too soon\n');
  await expect(page.getByText('To pay$177.40')).toBeVisible();
  await page.getByRole('link', { name: 'All runs 1' }).click();
  await expect(bodyRows(table(page, 'Runs'))).toContainText('$177.40VoidPosted too soon');
  await openScreen(page, 'Month');
  await expect(steps(page)).toContainText('$177.40 by May 10, 2026');
});
