// The menus, as the real screens answer them. The month's figures are worked in test/e2e/support/march.ts.
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { findingRow } from '../e2e/support/clerk.ts';
import { FILES } from '../e2e/support/march.ts';
import { GROUPS } from '../renderer/window.ts';
import { readPages, readSheets } from '../service/exports/readers.ts';
import { test } from './desktop.ts';

const heading = (page) => page.getByRole('heading', { level: 1 });
const accepted = (page, count) => page.getByRole('link', { name: `Accepted ${count}` });

test.beforeEach(async ({ desktop: { page, importFiles } }) => {
  await importFiles(FILES);
  await expect(page.getByText('19 records added, 0 repeated, 1 rejected.')).toBeVisible();
});

test('View and Tools open every screen, View sets the theme, and Edit finds a car', async ({ desktop }) => {
  const { page, menu, menuItem, electron } = desktop;
  const titles = ['Month', 'Findings', 'Settings', ...Object.values(GROUPS).flat()];
  for (const title of titles) {
    await menu(`${GROUPS.Tools.includes(title) ? 'Tools' : 'View'} > ${title}`);
    await expect(heading(page)).toHaveText(title === 'Month' ? 'March 2026' : title);
  }

  await menu('View > Theme > Dark');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect.poll(() => electron.evaluate(({ nativeTheme }) => nativeTheme.themeSource)).toBe('dark');
  await page.getByRole('button', { name: 'Light theme' }).click();
  await expect.poll(async () => (await menuItem('View > Theme > Light')).evaluate(({ checked }) => checked)).toBe(true);

  await menu('Edit > Search…');
  await page.getByRole('combobox', { name: 'Search the ledger' }).fill('goem1234');
  await page.keyboard.press('Enter');
  await expect(heading(page)).toHaveText('GOEM 1234');
});

test('Ctrl+Z, which the page and the menu both know, undoes one decision', async ({ desktop }) => {
  const { page, menu, control, call } = desktop;
  const undoings = async () => (await call('log', { search: 'undo' })).reply.count;
  // Only the menu knows Ctrl+4, so these keys do reach it.
  await control('4');
  for (const [index, kind] of ['Overpaid', 'Missing rate'].entries()) {
    await findingRow(page, kind).getByText(kind).click();
    await page.keyboard.press('a');
    await expect(accepted(page, index + 1)).toBeVisible();
  }

  await page.getByLabel('Car or mark').pressSequentially('Q');
  await control('z');
  await expect(page.getByLabel('Car or mark')).toHaveValue('');
  await page.getByLabel('Car or mark').blur();
  expect(await undoings()).toBe(0);

  await control('z');
  await expect(findingRow(page, 'Missing rate')).toBeVisible();
  // The menu hears keys in order: by the time it has answered this one, it has had its turn at the last.
  await control('1');
  await expect(page.getByRole('link', { name: 'No decision has been made on 2 findings.' })).toBeVisible();
  expect(await undoings()).toBe(1);

  await control('4');
  await expect(accepted(page, 1)).toBeVisible();
  await menu('Edit > Undo');
  await expect(accepted(page, 0)).toBeVisible();
  expect(await undoings()).toBe(2);
});

test('Export saves the screen’s report where the dialog says', async ({ desktop }) => {
  await desktop.menu('View > Payables');
  await expect(heading(desktop.page)).toHaveText('Payables');
  const { Payables } = await readSheets(await desktop.exportAs('Excel', 'payables.xlsx'));
  expect(Payables).toContainEqual(expect.objectContaining({ car: 'GOEM 1234', hours: 100, amount: 91 }));
  expect((await readPages(await desktop.exportAs('PDF', 'payables.pdf'))).join(' ')).toContain('$148.60');
});

test('a screen keeps its place through a crash, and starts over on a restored ledger', async ({ desktop }) => {
  const { page, menu, expectDialog } = desktop;
  const backup = join(desktop.folder, 'before.carhire');
  await menu('File > Back Up…', backup);
  await expectDialog(/was backed up/);
  await menu('View > Findings');
  await page.getByRole('button', { name: 'Deduct it A' }).click();
  await accepted(page, 1).click();

  const reloaded = page.waitForEvent('load');
  process.kill(await desktop.servicePid(), 'SIGKILL');
  await expectDialog(/stopped unexpectedly/);
  await reloaded;
  await expect(accepted(page, 1)).toHaveAttribute('aria-current', 'true');
  await expect(findingRow(page, 'Overpaid')).toContainText('$518.50');

  await menu('File > Restore a Backup…', backup, 'Restore');
  await expect(page.getByRole('link', { name: 'No decision has been made on 3 findings.' })).toBeVisible();
});
