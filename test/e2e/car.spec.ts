import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { bodyRows, expectAccessible, expectRow, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';

// The hours and amounts are the simulator's, as samples/README.md lists them.
test.use({ today: '2026-04-20' });
test.beforeEach(({ app }) => void app.run(['import', join(import.meta.dirname, '../../samples/month')]));

const lane = (page: Page, name: string) => page.getByRole('group', { name, exact: true }).getByRole('option');
const chosen = (page: Page) => page.getByRole('listbox').getByRole('option', { selected: true });

test('a clerk follows a finding from its car’s timeline to the raw record', async ({ page, app }) => {
  await page.goto(`${app.url}#/car?month=2026-03`);
  const suggested = bodyRows(table(page, 'Cars with the largest findings'));
  await expect(suggested.filter({ hasText: 'GOEM 1648' })).toContainText('$93.50');
  await expectAccessible(page);

  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search the ledger' }).fill('001372/klrr');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('KLRR 1372');
  await expect(chosen(page)).toHaveAccessibleName(/^DDCT missing, recover \$61\.61, 111 h, Mar 3/);
  await expect(page.locator('.lit')).toHaveCount(1);
  await expect(lane(page, 'Difference')).toContainText('111 h PVRR → KLRR');
  await expect(lane(page, 'Replayed transfers')).toContainText('SHP7');
  await expectRow(
    bodyRows(table(page, 'Findings for this car')),
    'DDCT missing | Open | KLRR | Recover | 111 | $61.61',
  );
  const hours = page.getByRole('table', { name: 'Hours by liable party' });
  await expect(hours.getByRole('row', { name: /^Replayed/ })).toHaveText(/\(−111\).*\(\+111\) 111$/);
  await expectAccessible(page);

  await test.step('the keyboard alone reaches every lane, and zooms', async () => {
    for (let step = 0; step < 3; step += 1) await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Home');
    await expect(page.getByRole('region', { name: 'DDCT period SHP7' })).toContainText('its owner KLRR is liable');
    await expect(page.locator('.lit')).toHaveCount(0);
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('Time shown')).toHaveText(/^Mar 2, .* Mar 8, /);
    await page.keyboard.press('0');
    await expect(page.getByLabel('Time shown')).toHaveText('Mar 1, 00:00 – Apr 1, 00:00');
  });

  await test.step('a cluster of events shows each in turn', async () => {
    const cluster = page.getByTitle(/^DDCT: repaired/);
    await cluster.click();
    await expect(chosen(page)).toHaveAccessibleName(/^DDCT: repaired/);
    await cluster.click();
    await expect(chosen(page)).toHaveAccessibleName(/^Departure/);
    await page.getByRole('button', { name: 'Records' }).click();
    await expect(page.getByRole('dialog')).toContainText(/KLRR001372.*Car initial/);
    await expectAccessible(page);
    await page.keyboard.press('Escape');
  });

  await bodyRows(table(page, 'Findings for this car')).click();
  await page.getByRole('link', { name: 'Open in Findings' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Findings');
  await expect(page.getByRole('region', { name: 'DDCT missing' })).toContainText('KLRR 1372');
});

test('a report that the replay set aside says why, in the chart and in the list', async ({ page, app }) => {
  await page.goto(`${app.url}#/car?month=2026-03&car=ardn7500`);
  await lane(page, 'Set aside').click();
  await expect(page.getByRole('region', { name: /delivery to/ })).toContainText('Railinc rejected it');
  await page.getByRole('button', { name: /^Events/ }).click();
  await expect(table(page, 'Events').getByRole('row', { selected: true })).toContainText(/^Mar 4, 07:00.*Set aside/);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Replayed periods' }).click();
  await bodyRows(table(page, 'Replayed periods')).first().click();
  await expect(lane(page, 'Replayed liability').and(chosen(page))).toBeVisible();

  await page.goto(`${app.url}#/car?month=2026-03&car=ZZZZ1`);
  await expect(page.getByText('The ledger holds nothing about this car')).toBeVisible();
});

test('a car’s timeline exports', async ({ page, app }) => {
  await page.goto(`${app.url}#/car?month=2026-03&car=KLRR1372`);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: /^CSV/ }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(/^\ufeff.*BNSF/s);
});
