import { expect } from '@playwright/test';
import { test } from './desktop.ts';

test("the page's screens and theme reach the View menu, and its commands reach the page", async ({ desktop }) => {
  const commands = await desktop.page.evaluateHandle(() => {
    const heard = [];
    window.carhire.listen((command) => heard.push(command));
    window.carhire.setViewMenu({ screens: [{ name: 'findings', title: 'Q&A' }], theme: 'light' });
    return heard;
  });
  await expect(() => desktop.menu('View > Q&A')).toPass();
  expect(await (await desktop.menuItem('View > Theme > Light')).evaluate(({ checked }) => checked)).toBe(true);
  for (const labels of ['View > Theme > Dark', 'File > Export…', 'Edit > Find a Car…']) await desktop.menu(labels);
  await expect
    .poll(() => commands.jsonValue())
    .toEqual([
      { type: 'go', screen: 'findings' },
      { type: 'theme', theme: 'dark' },
      { type: 'export' },
      { type: 'find-car' },
    ]);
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
