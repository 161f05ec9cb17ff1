// The steps by which a clerk works the month in march.ts. Each ends when the window has shown its result.
import { expect, type Page } from '@playwright/test';
import { bodyRows, importFiles, openScreen, table } from '../../renderer/window.ts';
import { FILES } from './march.ts';

export const DISMISSAL = '=NRAT cars move free by agreement';
export const CLOSING_REASON = 'The rejected record is a test message';

// GOEM 20 came back empty for the month's last two days: 48 h × $0.60 = $28.80 more, and unpaid.
const LATE = `#RRDC    0003TRAIN622604190600PVRR    /
*0001GOEM000020-E-CSXTPVRR380000-2603300000-A-V-A
$0001EOM\x9c
`;

export function findingRow(page: Page, kind: string) {
  return bodyRows(table(page, 'Findings')).filter({ hasText: kind });
}

export async function importMonth(page: Page, files: Record<string, string> = FILES) {
  await importFiles(page, files);
  await expect(page.getByText(/records? added/)).toBeVisible();
}

/** Accepts the overpayment, and dismisses NRAT 9's two findings: it is unpaid, and it has no rate. */
export async function review(page: Page) {
  await openScreen(page, 'Findings');
  await findingRow(page, 'Overpaid').getByText('Overpaid').click();
  await page.getByRole('button', { name: 'Deduct it A' }).click();
  await expect(page.getByRole('link', { name: 'Accepted 1' })).toBeVisible();
  await page.getByRole('checkbox', { name: 'Select all that match' }).click();
  await page.getByRole('button', { name: 'Dismiss D' }).click();
  await page.keyboard.type(`${DISMISSAL}\n`);
  await expect(page.getByRole('link', { name: 'Dismissed 2' })).toBeVisible();
}

/** Starts with the overpayment chosen in Findings. */
export async function reclaim(page: Page) {
  const dialog = page.getByRole('dialog');
  await page.getByRole('button', { name: 'Reclaim R' }).click();
  await dialog.getByRole('button', { name: 'Add to draft' }).click();
  await expect(dialog).toBeHidden();
  await openScreen(page, 'Reclaims');
  await bodyRows(table(page, 'Reclaims')).click();
  await page.getByRole('button', { name: 'Mark sent' }).click();
  await page.getByLabel('Date sent').press('Enter');
  await expect(page.getByRole('button', { name: 'Mark paid' })).toBeVisible();
}

export async function closeMonth(page: Page) {
  await openScreen(page, 'Month');
  await page.getByRole('button', { name: 'Close the month' }).click();
  await page.getByRole('dialog').getByLabel('Reason').fill(CLOSING_REASON);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('link', { name: 'Payable As closed $148.60' })).toBeVisible();
}

/** Starts on the Pay screen's draft. */
export async function postRun(page: Page, total: string) {
  await page.getByRole('button', { name: 'Post the run' }).click();
  await page.getByLabel('Reason for posting anyway').fill(CLOSING_REASON);
  await page.getByRole('button', { name: `Post ${total}` }).click();
  await expect(page.getByText(`Run total${total}`)).toBeVisible();
}

export async function importMore(page: Page, name: string, text: string) {
  await openScreen(page, 'Imports');
  await importFiles(page, { [name]: text });
  await expect(table(page, 'Files just imported')).toContainText(name);
}

export function importLateAdvice(page: Page) {
  return importMore(page, 'late.txt', LATE);
}
