import type { Page } from '@playwright/test';
import { expectAccessible, importFiles, openScreen, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';
import { openFindings, press } from './support/queue.ts';

test.use({ today: '2026-04-20' });

async function search(page: Page, text: string) {
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search the ledger' }).fill(text);
}

test('Ctrl+K finds cars, roads, reclaims, claims, runs and screens from the keyboard', async ({ page, app }) => {
  await openFindings(page, app.url, 2, () => 2);
  await openScreen(page, 'Imports');
  await importFiles(page, {
    'claims.csv':
      'reference,claimant,against,car,month,hours,amount,received\nG-77,GOEM,PVRR,GOEM 2,2026-03,40,40.00,2026-04-15\n',
  });
  await expect(page.getByText('1 record added')).toBeVisible();
  await openScreen(page, 'Findings');
  await table(page, 'Findings').focus();
  await press(page, 'r');
  await page.getByRole('dialog').getByRole('button', { name: 'Add to draft' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await search(page, 'goem');
  for (const name of ['Cars', 'Roads', 'Reclaims', 'Claims received'])
    await expect(page.getByRole('listbox').getByRole('group', { name, exact: true })).toBeVisible();
  await expectAccessible(page);
  await press(page, 'ArrowDown', 'ArrowDown', 'ArrowDown');
  await expect(page.getByRole('option', { selected: true, name: 'GOEM findings' })).toBeVisible();
  await press(page, 'Enter');
  await expect(page).toHaveURL(/findings.*counterparty=GOEM/);

  for (const [text, address] of [
    ['0002/goem', /car=GOEM\+2/],
    ['reclaim 1', /reclaims.*number=1/],
    ['g-77', /claims.*search=G-77/],
    ['audit', /#\/log/],
    ['pay', /#\/pay(\?|$)/],
  ] as const) {
    await search(page, text);
    await press(page, 'Enter');
    await expect(page).toHaveURL(address);
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await search(page, 'run 1');
  await expect(page.getByText('Nothing in the ledger matches “run 1”.')).toBeVisible();
});
