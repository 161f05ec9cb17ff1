import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { bodyRows, download, expectAccessible, openScreen, table } from '../renderer/window.ts';
import { readPages } from '../service/exports/readers.ts';
import * as clerk from './support/clerk.ts';
import { expect, test } from './support/index.ts';
import { FILES } from './support/march.ts';

test.use({ today: '2026-04-20' });

/** Each screen: its address, words that show that it has loaded, and the buttons that it gives a clerk. */
const SCREENS: [address: string, words: string, changes: string[]][] = [
  ['month', 'Not signed off yet.', ['Reopen', 'Sign off', 'Road PVRR']],
  ['month?view=adjustments', 'GOEM 20', []],
  ['month?month=2026-02', 'Before closing', ['Close the month']],
  ['payables?month=2026-03', '$119.80', []],
  ['receivables', '$48.00', []],
  ['findings?state=live', 'What to do', ['Dismiss D', 'Note N']],
  ['findings?state=dismissed', clerk.DISMISSAL, ['Accept A', 'Reopen O']],
  ['reclaims', 'Reclaim 1', []],
  [
    'reclaims?number=1',
    'Steps',
    ['Mark paid', 'Record partial payment', 'Write off', 'Deduct in the next run', 'Undo last step'],
  ],
  ['claims', 'No claims received', ['Enter a claim']],
  ['accounts?party=GOEM&side=payables&earned=2026-03', 'Hire on a statement', []],
  ['car?car=GOEM1234', 'What to do', []],
  ['imports', 'late.txt', ['Choose files', 'Choose a folder', 'Remove import']],
  ['tables', 'rates.csv line 2', ['Add a row']],
  ['log', 'Import 2', []],
  ['settings', 'Report hire within', ['Use this road', 'Restore']],
];
const CHANGE =
  /^(accept|add|change|choose|close the|deduct|dismiss|enter a|mark [a-z]|note|pay it|reclaim R|record [a-z]|remove|reopen|reset|restore|road PVRR|save(?! a copy)|sign|undo|update|use|withdraw|write off)/i;

const sha256 = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

async function timeOnLine(page: Page, url: string, address: string, words: string) {
  await page.goto(`${url}#/${address}`);
  await expect(page.getByRole('main')).toContainText(words);
}

test('an auditor examines the clerk’s ledger, changes nothing, and then signs it off', async ({ page, app }) => {
  test.slow();
  const changes = page.getByRole('button', { name: CHANGE, disabled: false });
  await page.goto(app.url);

  await test.step('the clerk’s month, and what a clerk is offered', async () => {
    await clerk.importMonth(page);
    await clerk.review(page);
    await page.getByRole('link', { name: 'Accepted 1' }).click();
    await clerk.reclaim(page);
    await clerk.closeMonth(page);
    await clerk.importLateAdvice(page);
    await page.reload();
    for (const [address, words, names] of SCREENS) {
      await timeOnLine(page, app.url, address, words);
      for (const name of names)
        await expect(changes.and(page.getByRole('button', { name, exact: true }))).toBeVisible();
    }
  });

  await app.stop();
  const before = sha256(await readFile(app.ledgerPath));
  await app.start(['--read-only']);

  for (const [address, words] of SCREENS) {
    await test.step(`${address} offers no change, by button, field or key`, async () => {
      await timeOnLine(page, app.url, address, words);
      await expect(page.getByText('Read-only', { exact: true })).toBeVisible();
      for (const key of ['ArrowDown', 'a', 'd', 'n', 'r', 'Insert', 'Delete', 'Control+z'])
        await page.keyboard.press(key);
      await expectAccessible(page);
      await expect(changes).toHaveText([]);
      await expect(page.getByRole('textbox').and(page.locator(':read-write'))).toHaveCount(0);
      await expect(page.getByRole('dialog').or(page.getByRole('alert'))).toHaveCount(0);
    });
  }

  await test.step('a figure is followed to its raw record', async () => {
    await openScreen(page, 'Month');
    await page.getByRole('link', { name: 'Recoverable $518.50' }).click();
    const finding = page.getByRole('region', { name: 'Overpaid' });
    await expect(finding).toContainText('Accepted');
    await finding.getByRole('button', { name: 'feed.txt line 3' }).click();
    await expect(finding).toContainText(/\*0002GOEM001234-L-PVRRDSP8380000-2603061405.*Car initial/);
    await expectAccessible(page);
  });

  await test.step('the log gives each step, latest first, and the ledger verifies', async () => {
    await openScreen(page, 'Audit log');
    await expect(bodyRows(table(page, 'Log'))).toContainText([
      'Import 2',
      clerk.CLOSING_REASON,
      /sent/i,
      clerk.DISMISSAL,
      /accept/i,
      'Import 1',
    ]);
    await openScreen(page, 'Settings');
    await page.getByRole('button', { name: 'Verify' }).click();
    await expect(page.getByText('The ledger is sound')).toBeVisible();
  });

  const report = async () => (await readPages(await download(page, 'Auditor’s report', 'PDF'))).join(' ');
  await test.step('the report', async () => {
    await openScreen(page, 'Month');
    const text = await report();
    const feedHash = sha256(Buffer.from(FILES['feed.txt'], 'latin1'));
    for (const words of ['$148.60', '$518.50', '+$28.80', clerk.CLOSING_REASON, clerk.DISMISSAL, feedHash]) {
      expect(text).toContain(words);
    }
    expect(text).not.toContain('Internal Audit');
  });

  await app.stop();
  expect(sha256(await readFile(app.ledgerPath))).toBe(before);

  await test.step('signing off needs the ledger opened for writing', async () => {
    await app.start();
    await page.goto(app.url);
    await page.getByRole('button', { name: 'Sign off' }).click();
    await page.getByLabel('Your name').fill('Internal Audit');
    await page.keyboard.press('Enter');
    await expect(page.getByText('Closed and signed off')).toBeVisible();
    await expectAccessible(page);
    expect(await report()).toContain('Internal Audit');
    await app.stop();
    expect(sha256(await readFile(app.ledgerPath))).not.toBe(before);
  });
});
