import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bodyRows, expectAccessible, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';

const TOUR = join(import.meta.dirname, '../../samples/messages/synthetic-tour.txt');

test('a dropped file is inspected and not imported, and its faults are marked in turn', async ({ page, app }) => {
  await page.goto(`${app.url}#/messages`);
  await expect(page.getByText('The ledger has no feeds yet')).toBeVisible();
  await expectAccessible(page);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'tour.txt'));
      return transfer;
    },
    readFileSync(TOUR, 'latin1'),
  );
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop to inspect')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByText('tour.txt, not imported: 6 messages, 31 records')).toBeVisible();

  await page.getByRole('button', { name: 'Next fault' }).click();
  await expect(page.getByRole('region', { name: 'Line 3: TRAIN62 group' }).locator('mark')).toHaveText('2602301040');
  await expectAccessible(page);
  await page.keyboard.press('n');
  await expect(page.getByRole('region', { name: 'Line 5: TRAIN62 trailer' }).locator('mark')).toHaveText('0004');

  await bodyRows(table(page, 'Messages')).filter({ hasText: 'TRAIN50' }).click();
  await bodyRows(table(page, 'Records')).filter({ hasText: 'G04-11' }).click();
  await expect(page.getByRole('region', { name: /^Line 7/ })).toContainText(
    'fault with field G04, the location (SPLC)',
  );
  await page.keyboard.press('p');
  await expect(table(page, 'Records').getByRole('row', { selected: true })).toContainText('$0004EOM');
  expect(app.run(['imports']).count).toBe(0);
});

test('a feed in the ledger opens from the list, or at a line by its address', async ({ page, app }) => {
  app.run(['import', TOUR]);
  await page.goto(`${app.url}#/messages`);
  await page.getByRole('link', { name: 'synthetic-tour.txt' }).click();
  await expect(page.getByRole('region', { name: 'Line 1: TRAIN62 header' })).toBeVisible();
  await page.goto(`${app.url}#/messages?source=1&line=19`);
  await expect(page.getByRole('region', { name: 'Line 19: REPLY87 bad order detail' })).toContainText('BRAKbrakes');
  await expect(table(page, 'Messages').getByRole('row', { selected: true })).toContainText('REPLY87');
  await page.goto(`${app.url}#/messages?source=9`);
  await expect(page.getByRole('alert')).toContainText('no longer in the ledger');
});
