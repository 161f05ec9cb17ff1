import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './desktop.ts';

const NO_LEDGER_NAMED = { env: { CARHIRE_LEDGER: '' } };

test('a clerk starts a second ledger and goes back to the first', async ({ desktop }) => {
  await desktop.call('chooseRoad', { road: 'PVRR' });
  const path = join(desktop.folder, 'B&O.carhire');
  await desktop.menu('File > New Ledger…', join(desktop.folder, 'B&O'));
  expect(await desktop.expectLedger('B&O.carhire')).toMatchObject({ path, road: null });
  await expect(desktop.page.getByText('PVRR')).toHaveCount(0);

  await desktop.menu(`File > Open Recent > ${desktop.ledgerPath}`);
  expect(await desktop.expectLedger('test.carhire')).toMatchObject({ road: 'PVRR' });
  await desktop.menu(`File > Open Recent > ${path}`);
  await desktop.expectLedger('B&O.carhire');
  await desktop.menu('File > Open Recent > Clear List');
  expect(await (await desktop.menuItem('File > Open Recent')).evaluate(({ enabled }) => enabled)).toBe(false);
});

test('a file that cannot be opened is left as it is, and so is the open ledger', async ({ desktop }) => {
  const path = join(desktop.folder, 'notes.carhire');
  const notes = 'These are notes, and no ledger. '.repeat(50);
  writeFileSync(path, notes);
  await desktop.menu('File > Open Ledger…', path);
  await desktop.expectDialog(/^notes\.carhire was not opened\. .* is not a ledger/);
  await desktop.menu('File > New Ledger…', path);
  await desktop.expectDialog(/already exists/);
  await desktop.menu('File > Open Ledger…', join(desktop.folder, 'gone.carhire'));
  await desktop.expectDialog(/There is no ledger at/);
  expect(readFileSync(path, 'utf8')).toBe(notes);
  expect(await desktop.expectLedger('test.carhire')).toMatchObject({ path: desktop.ledgerPath });
});

test('an auditor can read, verify and change nothing, even after a crash', async ({ desktop }) => {
  await desktop.call('chooseRoad', { road: 'PVRR' });
  await desktop.menu('File > Open Read-Only…', desktop.ledgerPath);
  expect(await desktop.expectLedger('test.carhire (read-only)')).toMatchObject({ readOnly: true, road: 'PVRR' });
  for (const label of ['Import Files…', 'Import Folder…', 'Restore a Backup…']) {
    expect(await (await desktop.menuItem(`File > ${label}`)).evaluate(({ enabled }) => enabled), label).toBe(false);
  }
  await desktop.menu('File > Verify Ledger');
  await desktop.expectDialog(/^The ledger is sound/);

  process.kill(await desktop.servicePid(), 'SIGKILL');
  await desktop.expectDialog(/stopped unexpectedly/);
  await expect(async () => {
    expect((await desktop.call('chooseRoad', { road: 'NS' })).failure.message).toMatch(/read-only/i);
  }).toPass();
});

test('a backup is restored only when the user confirms, and the page follows', async ({ desktop }) => {
  const path = join(desktop.folder, 'March.carhire');
  await desktop.call('chooseRoad', { road: 'PVRR' });
  await desktop.menu('File > Back Up…', path);
  await desktop.expectDialog(/^test\.carhire was backed up/);
  await desktop.call('chooseRoad', { road: 'NS' });

  await desktop.menu('File > Restore a Backup…', path, 'Cancel');
  await desktop.expectDialog(/^Replace test\.carhire with March\.carhire\?/);
  expect(await desktop.call('status')).toMatchObject({ reply: { road: 'NS' } });

  await desktop.menu('File > Restore a Backup…', path, 'Restore');
  await desktop.expectDialog(/^Replace/);
  await desktop.expectDialog(/^test\.carhire was restored/);
  await expect(desktop.page.getByText('This ledger keeps the books of PVRR.')).toBeVisible();
});

test('the next launch has the same ledger, size and zoom, and says if the ledger has gone', async ({ launch }) => {
  const first = await launch(NO_LEDGER_NAMED);
  const path = join(first.folder, 'other.carhire');
  await first.menu('File > New Ledger…', path);
  await first.expectLedger('other.carhire');
  await first.nativeWindow.evaluate((shown) => shown.setBounds({ x: 10, y: 20, width: 1000, height: 640 }));
  await first.menu('View > Zoom In');

  const second = await launch(NO_LEDGER_NAMED);
  await second.expectLedger('other.carhire');
  expect(await second.nativeWindow.evaluate((shown) => shown.getBounds())).toMatchObject({ width: 1000, height: 640 });
  expect(await second.nativeWindow.evaluate(({ webContents }) => webContents.getZoomLevel())).toBe(0.5);
  await second.electron.close();

  rmSync(path);
  const third = await launch(NO_LEDGER_NAMED);
  await third.expectDialog(/^There is no ledger at .*other\.carhire/);
  expect(existsSync(path)).toBe(false);
});

test('a second launch hands its ledger to the first, and ends', async ({ desktop }) => {
  await desktop.call('status');
  const { executablePath, args, ...options } = desktop.command;
  const second = spawn(executablePath, [...args, '--read-only', '../test.carhire'], {
    ...options,
    stdio: 'ignore',
    timeout: 60_000,
    killSignal: 'SIGKILL',
  });
  expect(await once(second, 'exit')).toEqual([0, null]);
  expect(await desktop.expectLedger('test.carhire (read-only)')).toMatchObject({ path: desktop.ledgerPath });
});
