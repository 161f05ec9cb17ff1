import { expect } from '@playwright/test';
import { test } from './desktop.ts';

test('an ampersand in a screen’s title stays one in the View menu', async ({ desktop }) => {
  await desktop.page.evaluate(() =>
    window.carhire.setViewMenu({ screens: [{ name: 'log', title: 'Q&A' }], theme: 'light' }),
  );
  await expect(() => desktop.menu('View > Q&A')).toPass();
  await expect(desktop.page.getByRole('heading', { level: 1 })).toHaveText('Audit log');
});

test('Undo takes back typing while a field has the focus', async ({ desktop }) => {
  const field = desktop.page.getByLabel('Road mark');
  await field.pressSequentially('PVRR');
  await desktop.menu('Edit > Undo');
  await expect(field).not.toHaveValue('PVRR');
});

test("Import opens the system's picker", async ({ desktop }) => {
  for (const [label, isFolder] of [
    ['Import Files…', false],
    ['Import Folder…', true],
  ]) {
    const chooser = desktop.page.waitForEvent('filechooser');
    await desktop.menu(`File > ${label}`);
    expect(await (await chooser).element().evaluate((input) => input.webkitdirectory)).toBe(isFolder);
  }
});

test('About names the open ledger', async ({ desktop }) => {
  await desktop.menu('Help > About Car Hire Ledger');
  await desktop.expectDialog(desktop.ledgerPath);
});

test('Tools opens Hours of duty, which checks a file from the disk', async ({ desktop }) => {
  await expect(() => desktop.menu('Tools > Hours of duty')).toPass();
  await expect(desktop.page.getByRole('heading', { level: 1 })).toHaveText('Hours of duty');
  const chooser = desktop.page.waitForEvent('filechooser');
  await desktop.page.getByRole('button', { name: 'Choose a file' }).click();
  await (await chooser).setFiles('samples/duty/crews-2026-03.csv');
  await expect(desktop.page.getByText('48 tours of 4 employees')).toBeVisible();
});
