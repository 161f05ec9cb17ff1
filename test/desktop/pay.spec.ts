import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { postRun } from '../e2e/support/clerk.ts';
import { UNPAID_FILES } from '../e2e/support/march.ts';
import { test } from './desktop.ts';

test('a run’s statements go into a folder of their own, where the dialog says', async ({ desktop }) => {
  const { page, folder, menu, answer } = desktop;
  await desktop.importFiles(UNPAID_FILES);
  await expect(page.getByText(/records added/)).toBeVisible();
  await menu('View > Pay');
  await postRun(page, '$148.60');

  await answer(folder);
  await page.getByRole('button', { name: 'Save all statements' }).click();
  const saved = join(folder, 'PVRR-2026-03-run-1-statements');
  const notice = 'Your road has no address in Settings. The parties table has no address for ABCD and GOEM.';
  await expect(page.getByText(`Saved ${saved}. ${notice}`, { exact: true })).toBeVisible();
  expect(readdirSync(saved).sort()).toEqual(
    ['ABCD.pdf', 'ABCD.xlsx', 'GOEM.pdf', 'GOEM.xlsx'].map((name) => `PVRR-2026-03-run-1-${name}`),
  );
});
