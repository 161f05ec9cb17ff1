import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { bodyRows, expectAccessible, table } from '../renderer/window.ts';
import { readPages } from '../service/exports/readers.ts';
import { FREE_TIME_FILES } from '../support/free-time.ts';
import { importMonth } from './support/clerk.ts';
import { expect, test } from './support/index.ts';

test.use({ today: '2026-04-20' });

test('a clerk enters the missing addresses and issues all drafts', async ({ page, app }) => {
  await page.goto(app.url);
  await importMonth(page, FREE_TIME_FILES);
  const { reclaims } = app.run(['draft-reclaims', '--road', 'PVRR', '--month', '2026-03']);
  await page.goto(`${app.url}#/reclaims?road=PVRR&month=2026-03`);
  await page.reload();
  const dialog = page.getByRole('dialog');
  await page.getByRole('button', { name: 'Issue all drafts' }).click();
  await expect(dialog).toContainText('Your road, PVRR, has no name, address or remit-to');
  await expectAccessible(page);

  await dialog.getByRole('button', { name: 'Enter for PVRR' }).click();
  await dialog.getByLabel('Company name').fill('Pine Valley Railroad');
  await dialog.getByLabel('Address', { exact: true }).fill('1 Depot Street; Pine, OH');
  await dialog.getByLabel('Remit to').fill('P.O. Box 7; Pine, OH');
  await dialog.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(dialog).toContainText(`${reclaims[0].counterparty} has no name or address`);

  const saved = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Issue and save' }).click();
  const letters = unzipSync(await readFile(await (await saved).path()));
  expect(Object.keys(letters)).toHaveLength(reclaims.length);
  await expect(bodyRows(table(page, 'Reclaims'))).toHaveText(reclaims.map(() => /Sent/));
  await expect(page.getByRole('button', { name: 'Issue all drafts' })).toBeHidden();

  const { path } = app.run(['export', 'reclaim', '--number', '1', '--out', join(app.folder, 'copy.pdf')]);
  expect((await readPages(path))[0]).toMatch(/^Pine Valley Railroad \(PVRR\) 1 Depot Street.*P\.O\. Box 7/);
});
