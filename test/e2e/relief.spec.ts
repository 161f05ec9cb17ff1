import type { Page } from '@playwright/test';
import { bodyRows, expectAccessible, openScreen, table } from '../renderer/window.ts';
import { readPages } from '../service/exports/readers.ts';
import { FREE_TIME_FILES } from '../support/free-time.ts';
import { findingRow, importMonth } from './support/clerk.ts';
import { expect, test } from './support/index.ts';

// The figures are worked in ../support/free-time.ts.
test.use({ today: '2026-04-20' });
test.beforeEach(async ({ page, app }) => {
  await page.goto(app.url);
  await importMonth(page, FREE_TIME_FILES);
  await page.goto(`${app.url}#/findings?road=PVRR&month=2026-03`);
});

const line = (page: Page) => page.getByRole('listitem', { name: 'Free time from NS' });

test('a clerk drafts the month’s free time in one step, and issues it', async ({ page }) => {
  await expect(bodyRows(table(page, 'Findings'))).toHaveCount(1);
  await expect(line(page)).toContainText(/3 cars216 h\$132\.60Open1 car with a second ground/);
  await expectAccessible(page);

  await openScreen(page, 'Month');
  await page.getByRole('link', { name: 'Free time from NS (3 cars): $132.60' }).click();
  await expect(bodyRows(table(page, 'Findings'))).toHaveCount(3);

  await line(page).getByRole('button', { name: 'Draft the reclaim' }).click();
  await expect(
    page.getByText(/^Reclaim 1 holds 2 findings, \$122\.40\. Left out: 1 with a second ground/),
  ).toBeVisible();
  await expect(table(page, 'Findings claimed').locator('tfoot')).toContainText('$122.40');

  await page.getByRole('button', { name: 'Issue', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText('The letter tells NS to pay $122.40.');
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Issue and save' }).click();
  const letter = (await readPages(await (await saved).path())).join(' ');
  expect(letter).toMatch(/\$122\.40.*GOEM 1\b.*\$61\.20.*GOEM 2\b.*\$61\.20/s);
  expect(letter).toContain('allows 72 free hours');
  expect(letter).not.toMatch(/DRAFT|GOEM 1234|CSXT/);
  await expect(page.getByRole('button', { name: 'Mark paid' })).toBeVisible();
});

test('a clerk chooses which of two grounds keeps the hours that they share', async ({ page }) => {
  const reclaim = async (amount: string) => {
    await page.getByRole('button', { name: 'Reclaim R' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Add to draft' }).click();
    await expect(page.getByText(`holds 1 finding, ${amount}.`).first()).toBeVisible();
  };
  await line(page).getByRole('link', { name: '1 car with a second ground' }).click();
  await expect(findingRow(page, 'Free time')).toHaveCount(1);
  await expect(page.getByText(/covers 60 hours of this too\. Shared hours count once\./)).toBeVisible();
  await reclaim('$61.20');
  await expect(line(page)).toContainText('$183.60');

  await page.goto(page.url().replace(/#.*/, '#/car?road=PVRR&month=2026-03&car=GOEM1234'));
  await expect(page.getByRole('group', { name: 'Relief to reclaim' }).getByRole('option')).toHaveCount(2);
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Free time or Rule 22');
  await expectAccessible(page);
  await bodyRows(table(page, 'Findings for this car')).filter({ hasText: 'Free time' }).click();
  await page.getByRole('link', { name: /^Rule 22.*, GOEM$/ }).click();
  await expect(page.getByText('so this one is claimed for the rest')).toBeVisible();
  await reclaim('$32.30');
});
