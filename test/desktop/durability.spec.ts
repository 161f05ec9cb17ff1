import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import Sqlite from 'better-sqlite3';
import { test } from './desktop.ts';

/** Whether the ledger's own file, copied without its write-ahead log, has the choice of road. */
function copyHoldsRoad({ folder, ledgerPath }) {
  const copyPath = join(folder, 'copy.carhire');
  copyFileSync(ledgerPath, copyPath);
  const db = new Sqlite(copyPath);
  try {
    return JSON.stringify(db.prepare('SELECT * FROM setting').all()).includes('PVRR');
  } finally {
    db.close();
  }
}

test('a copy of the file, taken while the window idles, holds the last change', async ({ desktop }) => {
  expect(copyHoldsRoad(desktop)).toBe(false);
  await desktop.call('chooseRoad', { road: 'PVRR' });
  await expect(() => expect(copyHoldsRoad(desktop)).toBe(true)).toPass();
});

test('a Windows shutdown leaves the ledger as one file', async ({ desktop }) => {
  await desktop.call('chooseRoad', { road: 'PVRR' });
  const closed = desktop.electron.waitForEvent('close');
  await desktop.nativeWindow.evaluate((shown) => void shown.emit('query-session-end', { preventDefault() {} }));
  await closed;
  expect(existsSync(`${desktop.ledgerPath}-wal`)).toBe(false);
  expect(copyHoldsRoad(desktop)).toBe(true);
});
