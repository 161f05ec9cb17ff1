import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bodyRows, expectAccessible, importFiles, table } from '../renderer/window.ts';
import { longStatement, statementRows } from '../support/long-statement.ts';
import { expect, test } from './support/index.ts';

const sample = (name) => readFileSync(join(import.meta.dirname, '../../samples/other-layouts', name), 'latin1');
const button = (page, name) => page.getByRole('button', { name, exact: true });
const choose = (page, name, value) => page.getByRole('combobox', { name, exact: true }).selectOption(value);
const fill = (page, name, text) => page.getByRole('textbox', { name, exact: true }).fill(text);
const result = (page) => page.getByRole('region', { name: 'As it will be read' });

test('a clerk maps a statement once, and next month gives only its month', async ({ page, app }) => {
  await page.goto(app.url);
  await importFiles(page, { 'ns-march.csv': `${sample('ns-2026-03.csv')}PVRR,9,hire,ten,0,0,850,NS-202603\n` });
  await button(page, 'Map its columns').click();
  await expect(result(page)).toContainText('Say where to find: payer, month, hours, amount');
  await choose(page, 'Payer', 'constant');
  await fill(page, 'Payer: value', 'NS');
  await choose(page, 'Month', 'asked');
  await choose(page, 'Hours', '4');
  await choose(page, 'Amount', '7');
  await choose(page, 'Amount: decimals', '2');
  await fill(page, 'Month of this file', '2026-03');
  // The file's own totals row says the same.
  await expect(result(page)).toContainText(/10,228.*\$12,412\.12/);
  await button(page, '1 rejected').click();
  await expect(result(page)).toContainText('The hours value "ten" is not a number');
  await expectAccessible(page);
  await button(page, 'Save and import 57 rows').click();
  await expect(page.getByRole('alert')).toContainText('Give the mapping a name');
  await fill(page, 'Name of the mapping', 'NS statement');
  await button(page, 'Save and import 57 rows').click();
  const imported = bodyRows(table(page, 'Files just imported'));
  await expect(imported).toContainText([/ns-march\.csv.*“NS statement”, NS, March 2026, 5 lines skipped/]);
  await button(page, '1 problem').click();
  await expect(page.getByRole('dialog')).toContainText('Column "Net Cents", read as 8.50');
  await page.keyboard.press('Escape');

  const [, , , header] = sample('ns-2026-03.csv').split('\r\n');
  await importFiles(page, { 'ns-april.csv': `${header}\nPVRR,9,hire,10,0,0,850,NS-202604\n` });
  await button(page, 'Enter its month').click();
  await expect(page.getByRole('textbox', { name: 'Month of this file' })).toHaveValue('');
  await fill(page, 'Month of this file', '2026-04');
  await button(page, 'Save and import 1 row').click();
  await expect(imported).toContainText([/ns-april\.csv.*April 2026/]);
  expect(app.run(['imports']).imports.map(({ files }) => files[0].added)).toEqual([1, 57]);

  await button(page, 'Mappings').click();
  const download = page.waitForEvent('download');
  await button(page, 'Export').click();
  const path = join(app.folder, 'ns.json');
  await (await download).saveAs(path);
  await expectAccessible(page);
  await button(page, 'Delete').click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(page.getByText('No mapping is saved')).toBeVisible();
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Load from JSON').click();
  await (await chooser).setFiles(path);
  await button(page.getByRole('dialog'), 'Load').click();
  await expect(bodyRows(table(page, 'Saved mappings'))).toContainText(['NS statement']);
});

test('a clerk sets a mainframe file’s columns on the ruler, from the keyboard', async ({ page, app }) => {
  await page.goto(app.url);
  await importFiles(page, { 'up.txt': sample('up-2026-03.txt') });
  await button(page, 'Map its columns').click();
  const starts = page.getByRole('textbox', { name: 'Columns at' });
  await expect(starts).toHaveValue('1, 6, 13, 16, 21, 27, 33, 43');
  await page.getByRole('slider', { name: 'Ruler' }).focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'Space', 'Shift+ArrowLeft']) await page.keyboard.press(key);
  await expect(starts).toHaveValue('1, 2, 6, 13, 16, 21, 27, 33, 43');

  await button(page, 'Add a rule').click();
  await choose(page, 'Rule 1: where to look', '1');
  await fill(page, 'Rule 1: text', 'D');
  for (const [name, column] of Object.entries({ Mark: '2', Car: '3', Hours: '5', Amount: '8' })) {
    await choose(page, name, column);
  }
  for (const [name, first, last] of [
    ['Payer', '2', '5'],
    ['Month', '6', '9'],
  ]) {
    await choose(page, name, 'heading');
    await fill(page, `${name}: the heading starts with`, 'H');
    await fill(page, `${name}: first position`, first);
    await fill(page, `${name}: last position`, last);
  }
  await expect(result(page)).toContainText('could have its year or its month first');
  await choose(page, 'Month: form', 'YYMM');
  await choose(page, 'Amount: decimals', '2');
  for (const name of ['Hours', 'Amount']) {
    await page
      .getByRole('group', { name: `${name}: sign` })
      .getByLabel('Overpunch')
      .check();
  }
  // The trailer says the same.
  await expect(result(page)).toContainText(/9,345.*\$10,206\.36/);
  await expectAccessible(page);
  await fill(page, 'Name of the mapping', 'UP');
  await button(page, 'Save and import 56 rows').click();
  await expect(page.getByText('56 records added, 0 repeated, 0 rejected.')).toBeVisible();
});

test('a long file is sent once, and cannot be imported until every line is checked', async ({ page, app }) => {
  const { name, content } = longStatement('delimited', [...statementRows(2000), ['GOEM', 9999, 'hire', 'ten']]);
  let uploads = 0;
  page.on('request', (request) => {
    if (request.url().endsWith('/api/read')) uploads += 1;
  });
  let allowChecks = () => {};
  const allowed = new Promise<void>((resolve) => {
    allowChecks = resolve;
  });
  await page.route('**/api/call', async (route) => {
    if (route.request().postDataJSON().name === 'checkEdit') await allowed;
    await route.fallback();
  });
  await page.goto(app.url);
  await importFiles(page, { [name]: content as string });
  await button(page, 'Map its columns').click();
  await choose(page, 'Payer', 'constant');
  await fill(page, 'Payer: value', 'NS');
  for (const [label, column] of Object.entries({ Month: '8', Hours: '4', Amount: '7', 'Amount: decimals': '2' })) {
    await choose(page, label, column);
  }
  await expect(result(page)).toContainText(/Checking the whole file.*8\.50/);
  await expect(result(page)).not.toContainText(/\$|\d rejected/);
  await expect(button(page, 'Save and import')).toBeDisabled();

  allowChecks();
  await expect(result(page)).toContainText(/1 rejected.*20,000.*\$17,000\.00/);
  await expect(button(page, 'Save and import 2,000 rows')).toBeEnabled();
  expect(uploads).toBe(1);
});
