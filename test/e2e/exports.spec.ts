import { join } from 'node:path';
import { bodyRows, download, table } from '../renderer/window.ts';
import { readCsv, readPages } from '../service/exports/readers.ts';
import { expect, test } from './support/index.ts';

test.use({ today: '2026-04-20' });
test.beforeEach(({ app }) => void app.run(['import', join(import.meta.dirname, '../../samples/month')]));

test('an export holds what the screen shows', async ({ page, app }) => {
  async function saveByKeys(format: RegExp) {
    const saving = page.waitForEvent('download');
    await expect(page.getByRole('button', { name: /^Export/ })).toBeEnabled();
    await page.keyboard.press('Control+e');
    await page.getByRole('menuitem', { name: format }).first().click();
    const saved = await saving;
    return { name: saved.suggestedFilename(), path: await saved.path() };
  }

  await test.step('one owner’s payables, in the order shown', async () => {
    await page.goto(`${app.url}#/payables?month=2026-03&view=cars&sort=cents&order=descending`);
    await page.getByRole('combobox', { name: 'Owner' }).selectOption('KLRR');
    const rows = bodyRows(table(page, 'Payables by car'));
    await expect(page.getByText(/lines · 1 owner/)).toBeVisible();
    const { name, path } = await saveByKeys(/^CSV/);
    expect(name).toBe('payables-PVRR-2026-03-KLRR.csv');
    const lines = readCsv(path);
    expect(new Set(lines.map(({ owner }) => owner))).toEqual(new Set(['KLRR']));
    await expect(page.getByText(new RegExp(`^${lines.length} of \\d+ lines`))).toBeVisible();
    for (const index of [0, 1, 2]) await expect(rows.nth(index)).toContainText(lines[index].car);
  });

  await test.step('one road’s findings, and its audit report', async () => {
    await page.goto(`${app.url}#/findings?month=2026-03&counterparty=KLRR`);
    const textOf = async (item: string) => (await readPages(await download(page, 'Export', item))).join(' ');
    const list = await textOf('PDF');
    expect(list).toMatch(/Car hire findings.*Counterparty: KLRR/);
    expect(list).not.toContain('Counterparty GOEM');
    expect(await textOf('Auditor’s report')).toMatch(/Car hire audit report.*Counterparty: KLRR/);
  });

  await test.step('the other lists', async () => {
    const lists = {
      'log?action=import': 'log-import.csv',
      'accounts?month=2026-03&party=GOEM': 'accounts-PVRR-2026-03-GOEM.csv',
      'claims?status=all': 'claims-PVRR.csv',
    };
    for (const [address, fileName] of Object.entries(lists)) {
      await page.goto(`${app.url}#/${address}`);
      await page.reload();
      const { name, path } = await saveByKeys(/^CSV/);
      expect(name).toBe(fileName);
      expect(readCsv(path).length).toBeGreaterThan(0);
    }
  });

  await test.step('the notice of a closed month', async () => {
    app.run(['close', '--road', 'PVRR', '--month', '2026-03', '--reason', 'Year end']);
    await page.goto(`${app.url}#/payables?month=2026-03`);
    await page.reload();
    await download(page, 'Export as closed', 'CSV');
    await expect(page.getByText(/^Saved payables.*The figures were frozen at the closing/)).toBeVisible();
  });
});
