import { expectAccessible, importFiles } from '../renderer/window.ts';
import { importMonth } from './support/clerk.ts';
import { CORRECTED, EARLIER, expectComparison, question } from './support/corrections.ts';
import { expect, test } from './support/index.ts';

const namesIn = (app) => app.run(['imports']).imports.map(({ files }) => files.map(({ name }) => name));
const answer = (page, name) => question(page).getByRole('button', { name }).click();

test.beforeEach(async ({ page, app }) => {
  await page.goto(app.url);
  await importMonth(page, EARLIER);
});

test('a corrected statement is compared, and can be canceled or replace the earlier file', async ({ page, app }) => {
  await importFiles(page, CORRECTED);
  await expectComparison(page);
  await expectAccessible(page);
  await answer(page, 'Cancel');
  await expect(page.getByText('The import was canceled.')).toBeVisible();
  expect(namesIn(app)).toEqual([['feed.txt', 'march.csv']]);

  await importFiles(page, CORRECTED);
  await answer(page, 'Replace the earlier file');
  await expect(page.getByText('This replaced march.csv.')).toBeVisible();
  expect(namesIn(app)).toEqual([['corrected.csv'], ['feed.txt']]);
});

test('a mapped file is asked about too, and both can be kept', async ({ page, app }) => {
  await importFiles(page, { 'theirs.csv': 'car,payer,month,Zeit,amount\nGOEM 1234,PVRR,2026-03,100,85.00\n' });
  await page.getByRole('button', { name: 'Map its columns' }).click();
  await page.getByRole('combobox', { name: 'Hours', exact: true }).selectOption('4');
  await page.getByRole('textbox', { name: 'Name of the mapping' }).fill('Theirs');
  const save = page.getByRole('button', { name: 'Save and import 1 row' });
  await save.click();
  await answer(page, 'Cancel');
  await save.click();
  await answer(page, 'Keep both');
  await page.getByRole('button', { name: '1 problem' }).click();
  await expect(page.getByRole('dialog')).toContainText('in march.csv (import 1)');
  expect(namesIn(app)).toEqual([['theirs.csv'], ['feed.txt', 'march.csv']]);
});

test('the car screen shows a penalty beside its line', async ({ page, app }) => {
  await importFiles(page, {
    'late.csv': 'car,payer,month,hours,amount,type,penalty\nGOEM 1234,PVRR,2026-03,20,19.55,adjustment,2.55\n',
  });
  await expect(page.getByText('3 files in the ledger')).toBeVisible();
  await page.goto(`${app.url}#/car?car=GOEM+1234&month=2026-03`);
  await page.getByRole('option', { name: /plus \$2\.55 penalty/ }).click();
  await expect(page.getByText('Amount before penalty')).toBeVisible();
});
