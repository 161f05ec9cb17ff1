import { join } from 'node:path';
import { bodyRows, expectAccessible, importFiles, openScreen, table } from '../renderer/window.ts';
import { withApp } from './support/app.ts';
import { expect, test } from './support/index.ts';

test.use({ today: '2026-04-10' });

/** GOEM 1234 is on PVRR for 100 loaded hours at $0.85, and runs 100 miles at $0.10: $95.00. */
const FILES = {
  'feed.txt': [
    '#RRDC    0001TRAIN622604080600PVRR    /',
    '*0001GOEM001234-L-NS  PVRR380000-2603021040-A-V-A',
    '*0002GOEM001234-E-PVRRCSXT380000-2603061405-A-V-A',
    '$0002EOMæ',
  ].join('\n'),
  'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate,empty_mile_rate\nGOEM,0.85,0.85,0.10,0.10\n',
  'miles.csv': 'car,road,month,loaded_miles,empty_miles\nGOEM 1234,PVRR,2026-03,100,0\n',
};

const button = (within, name) => within.getByRole('button', { name, exact: true });
const payable = (app) => app.run(['payables', '--road', 'PVRR', '--month', '2026-03']).totalCents;

test('a clerk corrects a rate and a car’s miles, and finds both in the log', async ({ page, app }) => {
  await page.goto(app.url);
  await importFiles(page, FILES);
  await expect(page.getByText('3 files in the ledger')).toBeVisible();
  await openScreen(page, 'Tables');
  const dialog = page.getByRole('dialog');

  await test.step('change a rate, after a typo', async () => {
    await bodyRows(table(page, 'Rates')).getByText('rates.csv').click();
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await dialog.getByLabel('Loaded hour').fill('90');
    await button(dialog, 'Save').click();
    await expect(dialog.getByRole('alert')).toContainText('write 85 cents as 0.85');
    await expect(dialog.getByLabel('Loaded hour')).toBeFocused();
    await expectAccessible(page);
    await dialog.getByLabel('Loaded hour').fill('0.90');
    await page.keyboard.press('Enter');
    await expect(bodyRows(table(page, 'Rates'))).toContainText([/0\.90.*edit-2-rates\.csv line 3/]);
    expect(payable(app)).toBe(10_000);
  });

  await test.step('remove the miles, and undo that', async () => {
    await button(page, 'Mileage').click();
    await page.getByRole('searchbox', { name: 'Car' }).fill('goem1234');
    await bodyRows(table(page, 'Mileage')).getByText('miles.csv').click();
    await page.keyboard.press('Delete');
    await button(dialog, 'Remove').click();
    await expect(page.getByText('No rows for GOEM 1234')).toBeVisible();
    await button(page, 'Undo').click();
    await expect(bodyRows(table(page, 'Mileage'))).toContainText(['miles.csv line 2']);
    await button(page, 'Columns').click();
    await expect(dialog).toContainText('loaded_miles');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
  });

  await test.step('the history keeps edits apart, and the log has them all', async () => {
    await openScreen(page, 'Imports');
    await button(page, 'History').click();
    await expect(bodyRows(table(page, 'Imports'))).toHaveCount(1);
    await button(page, 'Table edits').click();
    await expect(page.getByRole('region', { name: 'Edit 2' })).toContainText('from $0.85 to $0.90');
    await openScreen(page, 'Audit log');
    await expect(bodyRows(table(page, 'Log'))).toContainText(['Edit undone', 'Row removed', 'Row replaced', 'Import']);
    await expectAccessible(page);
    await page.getByRole('searchbox').fill('miles.csv');
    await expect(bodyRows(table(page, 'Log'))).toContainText(['loaded miles 100']);
    await page.getByRole('combobox', { name: 'Action' }).selectOption('import');
    await expect(page.getByText('Nothing matches these filters')).toBeVisible();
  });
});

test('an import that another program removes is no longer shown', async ({ page, app }) => {
  await page.goto(app.url);
  await importFiles(page, FILES);
  await expect(page.getByText('3 files in the ledger')).toBeVisible();
  await importFiles(page, { 'more.csv': 'mark,loaded_hour_rate,empty_hour_rate\nABOX,0.50,0.50\n' });
  await expect(page.getByText('4 files in the ledger')).toBeVisible();
  await button(page, 'History').click();
  await bodyRows(table(page, 'Imports')).first().click();
  await expect(table(page, 'Files of import 2')).toBeVisible();

  app.run(['remove-import', '2']);
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(bodyRows(table(page, 'Imports'))).toHaveCount(1);
  await expect(table(page, 'Files of import 1')).toBeVisible();
});

test('settings are checked and saved, and a backup brings the old ones back', async ({ page, app }) => {
  await page.goto(`${app.url}#/settings`);
  const download = page.waitForEvent('download');
  await button(page, 'Back up').click();
  const backup = join(app.folder, 'monday.carhire');
  await (await download).saveAs(backup);

  const limit = page.getByRole('textbox', { name: 'Terminal switch limit' });
  await limit.fill('');
  await button(page, 'Save changes').click();
  await expect(limit).toBeFocused();
  await expect(limit).toHaveAccessibleDescription(/Give a whole number/);
  await expectAccessible(page);
  await button(page, 'Reset “Terminal switch limit”').click();
  await expect(limit).toHaveValue('120');
  await limit.fill('96');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Save changes')).toBeDisabled();
  await page.reload();
  await expect(limit).toHaveValue('96');

  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Restore').click();
  await (await chooser).setFiles(backup);
  await button(page.getByRole('dialog', { name: 'Restore monday.carhire?' }), 'Restore').click();
  await expect(limit).toHaveValue('120');
  await button(page, 'Verify').click();
  await expect(page.getByText('The ledger is sound')).toBeVisible();
});

test('a read-only ledger offers no change', async ({ page, app, browser }) => {
  await page.goto(app.url);
  await importFiles(page, FILES);
  await expect(page.getByText('3 files in the ledger')).toBeVisible();
  await withApp(['--read-only', '--ledger', app.ledgerPath], async ({ url }) => {
    const auditor = await browser.newPage();
    const changes = auditor.getByRole('button', { name: /^(Add|Change|Remove|Choose|Save|Restore|Reset|Use this)/ });
    await auditor.goto(`${url}#/tables`);
    await bodyRows(table(auditor, 'Rates')).getByText('rates.csv').dblclick();
    await expect(auditor.getByRole('dialog')).toContainText('GOEM,0.85,0.85,0.10,0.10');
    await auditor.keyboard.press('Escape');
    await expect(button(auditor, 'Source line')).toBeVisible();
    await expect(changes).toHaveCount(0);
    await openScreen(auditor, 'Imports');
    await expect(table(auditor, 'Files of import 1')).toBeVisible();
    await expect(changes).toHaveCount(0);
    await openScreen(auditor, 'Settings');
    await expect(auditor.getByRole('textbox', { name: 'TTX marks' })).not.toBeEditable();
    await expect(changes).toHaveCount(0);
    await auditor.close();
  });
});
