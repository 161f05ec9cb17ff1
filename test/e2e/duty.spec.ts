import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bodyRows, download, expectAccessible, expectRow, openScreen, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';

const SAMPLE = join(import.meta.dirname, '../../samples/duty/crews-2026-03.csv');

async function drop(page, text) {
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'crew.csv'));
    return transfer;
  }, text);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

test('a duty table is checked, followed from a problem to its tour, and exported', async ({ page, app }) => {
  test.slow();
  await page.goto(app.url);
  await page.getByRole('navigation').getByRole('link', { name: 'Tools' }).click();
  const link = page.getByRole('list', { name: 'Tools' }).getByRole('link', { name: 'Hours of duty' });
  await expect(link).not.toHaveAttribute('aria-keyshortcuts');
  await link.click();
  await expect(page.getByText('not a certified record-keeping system')).toBeVisible();
  await expectAccessible(page);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a file' }).click();
  await (await chooser).setFiles(SAMPLE);

  await page.getByLabel('Month of duty').selectOption('April 2026');
  await expect(page.getByText('Duty and limbo 5:00 of 276:00')).toBeVisible();
  await table(page, 'Employees').press('End');
  await expect(page.getByText('276:40 of 276:00 0:40 over')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Tours in March 2026' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Problems (10)' }).click();
  await expectAccessible(page);
  await bodyRows(table(page, 'Problems')).first().click();
  await expectRow(
    table(page, 'Tours').getByRole('row', { selected: true }),
    'Mar 3, 06:00 | Mar 3, 19:05 | 19:45 | 12:15 | 0:50 | 17:20 | 0:50 | 1 | Excess service',
  );
  const saved = readFileSync(await download(page, 'Export', 'CSV'), 'utf8');
  expect(saved).toMatch(/^\ufeffemployee,/);
  expect(saved).toContain('1002,duty,2026-03-03T06:00,2026-03-03T18:15,2026-03-03T19:05,735,50,');
});

test('a dropped table is checked here and refused on Imports, and a rejected row marks the result incomplete', async ({
  page,
  app,
}) => {
  const crew = 'employee,activity,start,end\n1001,CS,2026-03-02 06:00,2026-03-02 14:00\n1001,CS,2026-03-02 15:00,\n';
  await page.goto(`${app.url}#/imports`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Imports');
  await drop(page, crew);
  await page.getByRole('button', { name: '1 problem' }).click();
  await expect(page.getByRole('dialog')).toContainText('Check it under Tools, Hours of duty');

  await page.goto('about:blank');
  await app.stop();
  await app.start(['--read-only']);
  await page.goto(app.url);
  await openScreen(page, 'Hours of duty');
  await drop(page, 'mark,owner\nGOEM,GOEM\n');
  await expect(page.getByRole('alert')).toHaveText(/^crew\.csv: This is not a duty table/);
  await drop(page, crew);
  await expectRow(bodyRows(table(page, 'Employees')), '1001 | Incomplete');
  await page.getByRole('button', { name: 'Show the rows' }).click();
  await expectRow(
    bodyRows(table(page, 'Rejected rows and warnings')),
    '3 | Rejected | 1001 | The end cell is blank. Fill it in. If it is merged with the cell above, import the workbook itself, or unmerge the cells and fill each row.',
  );
  await expectAccessible(page);
  expect(app.run(['imports']).count).toBe(0);
});
