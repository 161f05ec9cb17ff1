// PVRR held GOEM 1, 2 and 3 for 100 hours each in March, at $0.85. NS held PVRR 500 for the last 48 hours, at $1.00.
//
// C-1    typed in   70 h, $59.50   GOEM 1 was paid 60 h, so 40 h are valid: $34.00
// C-2    table      20 h, $17.00   GOEM 2 was paid in full: invalid
// C-3    table      10 h, $8.50    GOEM 3 was paid 90 h: valid
// C-9    table      5 h, $4.25     November has no feeds: unproven. Received on March 10, so its answer was due on May 9
// NS-77  statement  10 h, $10.00   NS deducted hours that are its own: invalid
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { bodyRows, expectAccessible, expectRow, openScreen, table } from '../renderer/window.ts';
import { readPages } from '../service/exports/readers.ts';
import { importMonth } from './support/clerk.ts';
import { expect, test } from './support/index.ts';
import { press, tab } from './support/queue.ts';

test.use({ today: '2026-05-20' });

const MONTH = {
  'feed.txt': `#RRDC    0001TRAIN622605190600PVRR    /
*0001GOEM000001-L-NS  PVRR380000-2603021000-A-V-A
*0002GOEM000001-L-PVRRNS  380000-2603061400-A-V-A
*0003GOEM000002-L-NS  PVRR380000-2603021000-A-V-A
*0004GOEM000002-L-PVRRNS  380000-2603061400-A-V-A
*0005GOEM000003-L-NS  PVRR380000-2603021000-A-V-A
*0006GOEM000003-L-PVRRNS  380000-2603061400-A-V-A
*0007PVRR000500-E-NS  PVRR380000-2602200000-A-V-A
*0008PVRR000500-L-PVRRNS  380000-2603300000-A-V-A
*0009PVRR000500-E-NS  PVRR380000-2604010000-A-V-A
$0009EOM\x9c
`,
  'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.85,0.85\nPVRR,1.00,1.00\n',
  'paid.csv': `car,payer,month,hours,amount
GOEM 1,PVRR,2026-03,60,51.00
GOEM 2,PVRR,2026-03,100,85.00
GOEM 3,PVRR,2026-03,90,76.50
`,
};

const CLAIMS = {
  'claims.csv': `claimant,road,car,month,hours,amount,reference,received
GOEM,PVRR,GOEM 2,2026-03,20,17.00,C-2,2026-05-04
GOEM,PVRR,GOEM 3,2026-03,10,8.50,C-3,2026-05-05
GOEM,PVRR,GOEM 9,2025-11,5,4.25,C-9,2026-03-10
`,
  'ns.csv': `car,payer,month,hours,amount,type,reference
PVRR 500,NS,2026-03,48,48.00,hire,
PVRR 500,NS,2026-03,-10,-10.00,reclaim,NS-77
`,
};

const rows = (page: Page) => bodyRows(table(page, 'Claims received'));
const row = (page: Page, reference: string) => rows(page).filter({ hasText: reference });
const choose = (page: Page, reference: string) => row(page, reference).getByText(reference).click();
const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const follows = (page: Page) => page.getByRole('list', { name: 'What follows' }).getByRole('listitem');
const runLines = (page: Page) => bodyRows(table(page, 'Lines of the run'));

async function openClaims(page: Page, url: string, files: Record<string, string>) {
  await page.goto(url);
  await importMonth(page, files);
  await openScreen(page, 'Claims received');
}

test('a clerk types in a claim and answers it, and one run pays what was agreed', async ({ page, app }) => {
  test.slow();
  await openClaims(page, app.url, MONTH);
  await expect(page.getByText('No claims received')).toBeVisible();
  await expectAccessible(page);

  await test.step('the typed claim is judged at once', async () => {
    await click(page, 'Enter a claim');
    const cells = { claimant: 'GOEM', car: 'GOEM 1', month: '2026-03', hours: '70', amount: '59.50', reference: 'C-1' };
    for (const [name, value] of Object.entries(cells)) await page.locator(`input[name="${name}"]`).fill(value);
    await page.keyboard.press('Enter');
    await expectRow(rows(page), '| Jul 19, 2026 | GOEM | C-1 | GOEM 1 | March 2026 | Partly valid | $59.50 | $34.00');
    await expect(page.getByRole('button', { name: 'paid.csv line 2' })).toBeVisible();
    await expect(tab(page, 'Claims received')).toHaveAccessibleDescription('1 claim to answer');
  });

  await test.step('an answer with another amount can be withdrawn', async () => {
    await click(page, 'Answer A');
    await page.getByLabel('With another amount').check();
    await page.getByLabel('Amount agreed').fill('60');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('up to $59.50');
    await page.getByLabel('Amount agreed').fill('40');
    await expect(follows(page)).toHaveText(['$40.00 goes into the next payment run.']);
    await expectAccessible(page);
    await page.getByLabel('Note').fill('As agreed by <b>phone</b>');
    await click(page, 'Answer');
    await click(page, 'Not now');
    await tab(page, 'Answered 1').click();
    await expectRow(rows(page), '| May 20, 2026 | GOEM | C-1 | GOEM 1 | March 2026 | Next run | $59.50 | $40.00');
    await expect(page.getByText('As agreed by <b>phone</b>')).toBeVisible();
    await press(page, 'w');
    await expect(page.getByRole('dialog')).toContainText('$40.00 leaves the next payment run.');
    await click(page, 'Withdraw');
    await tab(page, 'Unanswered 1').click();
  });

  await test.step('an answer by the verdict leads to its letter', async () => {
    await expect(page.getByRole('button', { name: 'Answer A' })).toBeVisible();
    await press(page, 'a');
    await expect(follows(page)).toHaveText(['$34.00 goes into the next payment run.']);
    await press(page, 'Enter');
    const saved = page.waitForEvent('download');
    await click(page, 'Save the letter');
    expect((await readPages(await (await saved).path())).join(' ')).toMatch(/C-1.*\$34\.00/s);
  });

  await test.step('the draft has the amount once, and the claim and its line lead to each other', async () => {
    await page.goto(`${app.url}#/accounts?month=2026-04`);
    await expect(page.getByText('Claims to pay$34.00')).toBeVisible();
    await page.goto(`${app.url}#/pay?month=2026-04&view=lines`);
    await expect(runLines(page)).toHaveText([/GOEM 1March 2026Claim40.*\$34\.00/]);
    await click(page, 'Post the run');
    await click(page, 'Post $34.00');
    await expect(page.getByText('Run total$34.00')).toBeVisible();
    await page.goto(`${app.url}#/pay?month=2026-04&view=lines`);
    await runLines(page).getByRole('link', { name: 'C-1' }).click();
    await page.getByRole('region', { name: 'Claim C-1' }).getByRole('link', { name: 'run 1' }).click();
    await expect(page.getByText('Run total$34.00')).toBeVisible();
    expect(app.run(['settle', '--road', 'PVRR', '--month', '2026-05']).totalCents).toBe(0);
  });
});

test('claims are answered in bulk, and a wrong deduction becomes a counter-reclaim', async ({ page, app }) => {
  test.slow();
  await openClaims(page, app.url, { ...MONTH, ...CLAIMS });
  await expect(rows(page).first()).toContainText(/May 9, 2026.*C-9.*Unproven/);
  await expect(rows(page).first().getByRole('img', { name: '11 days overdue' })).toBeVisible();
  await expect(page.getByText('Claimed$39.75Found valid$8.50')).toBeVisible();
  await expectAccessible(page);

  await test.step('no column is crushed or out of sight in a small window', async () => {
    for (const width of [960, 1093, 1181, 1341]) {
      await page.setViewportSize({ width, height: 614 });
      const hidden = await page.locator('.data-table').evaluate((list) => list.scrollWidth - list.clientWidth);
      const reference = await page.getByRole('columnheader', { name: 'Reference' }).boundingBox();
      expect({ width, hidden, isLegible: (reference?.width ?? 0) >= 80 }).toEqual({
        width,
        hidden: 0,
        isLegible: true,
      });
    }
  });

  await test.step('the filters narrow the list and its totals', async () => {
    await page.getByRole('combobox', { name: 'Verdict' }).selectOption('Invalid');
    await expect(page.getByText('Claimed$27.00Found valid$0.00')).toBeVisible();
    await page.getByRole('combobox', { name: 'Claimant' }).selectOption('NS');
    await expect(page.getByRole('region', { name: 'Reclaim NS-77' })).toContainText('Already deducted$10.00');
    await openScreen(page, 'Claims received');
    await expect(page.getByText('Claimed$39.75')).toBeVisible();
  });

  await test.step('the clerk is told what follows, and the unproven claim stays', async () => {
    await table(page, 'Claims received').focus();
    await press(page, 'Control+a', 'a');
    const effects = [
      /^\$8\.50 goes into the next/,
      /^\$10\.00 wrongly deducted becomes/,
      /^1 unproven claim is skipped/,
    ];
    await expect(follows(page)).toHaveText(effects);
    await click(page, 'Answer 3 claims');
    await expect(page.getByRole('button', { name: 'Save 2 letters' })).toBeFocused();
    await expect(follows(page)).toHaveText(effects);
    const saved = page.waitForEvent('download');
    await press(page, 'Enter');
    const letters = Object.keys(unzipSync(readFileSync(await (await saved).path())));
    expect(letters.sort()).toEqual([expect.stringMatching(/GOEM.*\.pdf$/), expect.stringMatching(/NS.*\.pdf$/)]);
    await expect(rows(page)).toHaveText([/C-9/]);
    await expect(table(page, 'Claims received')).toBeFocused();
  });

  await test.step('the answered reclaim leads to its counter-reclaim', async () => {
    await tab(page, 'Answered 3').click();
    await expect(row(page, 'C-2')).toContainText('Declined');
    await choose(page, 'NS-77');
    await expectAccessible(page);
    await page.getByRole('link', { name: 'counter-reclaim 1' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toContainText(/Counter-reclaim 1/);
    await expect(page.getByRole('main')).toContainText(/PVRR 500.*\$10\.00/);
  });
});
