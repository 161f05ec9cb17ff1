// Importing a folder, which must give the same result in a browser and in Electron.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, type Page } from '@playwright/test';

const rates = (mark: string) => `mark,loaded_hour_rate,empty_hour_rate\n${mark},0.85,0.60\n`;

const FOLDER = {
  'rates.csv': rates('GOEM'),
  'late/rates.csv': rates('ABOX'),
  'late/deeper/taux été.csv': rates('TTX'),
  'Thumbs.db': 'clutter',
  '~$rates.xlsx': 'clutter',
  '.hidden/rates.csv': rates('NS'),
};

export async function dropFolder(page: Page, path: string) {
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devTools.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  }
}

export async function chooseFolder(page: Page, path: string) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a folder' }).click();
  await (await chooser).setFiles(path);
}

export async function expectFolderImport(page: Page, parent: string, handOver: typeof dropFolder) {
  for (const [name, text] of Object.entries(FOLDER)) {
    const path = join(parent, 'March', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  await expect(page.getByRole('button', { name: 'Choose a folder' })).toBeVisible();
  await handOver(page, join(parent, 'March'));
  await expect(page.getByText('3 records added, 0 repeated, 0 rejected.')).toBeVisible();
  await expect(page.getByText('3 files in the ledger')).toBeVisible();
}
