import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { CORRECTED, EARLIER, expectComparison, question } from '../e2e/support/corrections.ts';
import { chooseFolder, dropFolder, expectFolderImport } from '../e2e/support/folders.ts';
import { writeLargeMonth } from '../package/large-feed.ts';
import { test } from './desktop.ts';

const RATES = 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.85,0.60\n';
const PAYABLES = { report: 'payables', road: 'PVRR', month: '2026-03' };

test('the window opens, and its bridge answers', async ({ desktop }) => {
  await expect(desktop.page.getByRole('heading').first()).toBeVisible();
  expect(await desktop.call('status')).toMatchObject({ reply: { path: desktop.ledgerPath, fileCount: 0 } });
  expect(await desktop.call('payables', { road: 'PVRR' })).toMatchObject({ failure: { code: 'invalid' } });
});

test('a killed service is reported, and the ledger comes back as it was', async ({ desktop }) => {
  await desktop.call('chooseRoad', { road: 'PVRR' });
  const killed = await desktop.servicePid();
  process.kill(killed, 'SIGKILL');
  await desktop.expectDialog(/^The ledger service stopped unexpectedly/);
  await expect(desktop.page.getByText('This ledger keeps the books of PVRR.')).toBeVisible();
  expect(await desktop.servicePid()).not.toBe(killed);
});

test('a crashed page is reported and loaded again', async ({ desktop }) => {
  const contents = await desktop.electron.evaluateHandle(
    ({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents,
  );
  process.kill(await contents.evaluate((contents) => contents.getOSProcessId()), 'SIGKILL');
  await desktop.expectDialog(/^The window stopped unexpectedly/);
  const text = () => contents.evaluate((contents) => contents.executeJavaScript('document.body.innerText'));
  await expect.poll(text).toContain('Search');
});

test('a chosen file is imported in place, with progress', async ({ desktop: { page, folder } }) => {
  const path = join(folder, 'rates.csv');
  writeFileSync(path, RATES);
  const input = await page.evaluateHandle(() =>
    document.body.appendChild(Object.assign(document.createElement('input'), { type: 'file' })),
  );
  await input.setInputFiles(path);
  const { reply, stages } = await input.evaluate(async ({ files }) => {
    const stages = [];
    return { ...(await window.carhire.importFiles([...files], ({ stage }) => stages.push(stage))), stages };
  });
  expect(reply).toMatchObject({ added: 1, files: [{ path, kind: 'rates' }] });
  expect(stages).toContain('reading');

  const withFile = (name) => input.evaluate(({ files }, name) => window.carhire.callWithFile(name, {}, files[0]), name);
  expect(await withFile('previewFile')).toHaveProperty('reply');
  expect(await withFile('backup')).toMatchObject({ failure: { message: 'The window cannot make that call.' } });
});

test('a month that is large enough for two threads is imported and computed', async ({ desktop: { page, folder } }) => {
  const input = await page.evaluateHandle(() =>
    document.body.appendChild(Object.assign(document.createElement('input'), { type: 'file', multiple: true })),
  );
  await input.setInputFiles(writeLargeMonth(folder));
  const { reply } = await input.evaluate(async ({ files }) => {
    await window.carhire.importFiles([...files], () => {});
    return window.carhire.call('payables', { road: 'PVRR', month: '2026-03', limit: 0 });
  });
  expect(reply).toMatchObject({ lineCount: 15_000, totalCents: 127_500_000 });
});

test('a dropped folder is imported without its clutter', async ({ desktop }) => {
  await expectFolderImport(desktop.page, desktop.folder, dropFolder);
});

test('a dropped correction replaces the earlier statement', async ({ desktop: { page, folder } }) => {
  await expect(page.getByRole('button', { name: 'Choose a folder' })).toBeVisible();
  const files = Object.entries({ ...EARLIER, ...CORRECTED });
  for (const [index, [name, text]] of files.entries()) {
    writeFileSync(join(folder, name), text);
    await dropFolder(page, join(folder, name));
    if (name in EARLIER) await expect(page.getByText(new RegExp(`^${index + 1} files? in the ledger`))).toBeVisible();
  }
  await expectComparison(page);
  await question(page).getByRole('button', { name: 'Replace the earlier import' }).click();
  await expect(page.getByText('This replaced march.csv.')).toBeVisible();
});

test('a chosen folder is imported without its clutter', async ({ desktop }) => {
  await expectFolderImport(desktop.page, desktop.folder, chooseFolder);
});

test('an export goes where the save dialog says, or nowhere', async ({ desktop }) => {
  const { page, folder } = desktop;
  async function save(...answers) {
    await desktop.answer(...answers);
    const args = { ...PAYABLES, path: join(folder, 'named by the page.csv') };
    return page.evaluate((args) => window.carhire.saveFile('export', args, 'payables.csv'), args);
  }
  const path = join(folder, 'March.csv');
  expect(await save(null)).toEqual({ reply: null });
  expect(await save(path)).toEqual({ reply: path });
  expect(readFileSync(path, 'utf8')).toMatch(/car/i);
  expect(existsSync(join(folder, 'named by the page.csv'))).toBe(false);

  writeFileSync(path, 'kept');
  expect(await save(join(folder, 'March'), 'Cancel')).toEqual({ reply: null });
  expect(readFileSync(path, 'utf8')).toBe('kept');
  expect(await save(join(folder, 'March'), 'Replace')).toEqual({ reply: path });
  expect(readFileSync(path, 'utf8')).toMatch(/car/i);
});

test('the page cannot name a file', async ({ desktop }) => {
  const path = join(desktop.folder, 'rates.csv');
  writeFileSync(path, RATES);
  const outcomes = await desktop.page.evaluate(
    ([path, args]) =>
      Promise.all([
        window.carhire.call('import', { paths: [path] }),
        window.carhire.call('export', { ...args, path }),
        window.carhire.call('backup', { path }),
        window.carhire.saveFile('export', args, path),
        window.carhire.saveFile('restore', {}, 'rates.csv'),
        window.carhire.callWithFile('restore', { path }, { path }),
        window.carhire.importFiles([{ path }]),
        window.carhire.importFiles([Object.defineProperty(new File([], path), 'path', { value: path })]),
      ]),
    [path, PAYABLES],
  );
  expect(outcomes.map(({ failure }) => failure?.code)).toEqual(Array(8).fill('invalid'));
  expect(await desktop.call('status')).toMatchObject({ reply: { fileCount: 0 } });
  expect(readFileSync(path, 'utf8')).toBe(RATES);
});

test('the page has no Node, no inline script, no network and nowhere to go', async ({
  desktop: { electron, page },
}) => {
  const requests = [];
  const server = createServer((request, response) => response.end(`${requests.push(request.url)}`));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const navigation = await electron.evaluateHandle(({ BrowserWindow }) => ({
    prevented: new Promise((resolve) =>
      BrowserWindow.getAllWindows()[0].webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    ),
  }));
  const seen = await page.evaluate(async (url) => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    const fetched = await fetch(url, { mode: 'no-cors' }).then(Boolean, () => false);
    const opened = Boolean(window.open(url));
    location.href = url;
    return { require: typeof require, process: typeof process, ran: 'ran' in window, fetched, opened };
  }, `http://127.0.0.1:${server.address().port}/`);
  expect(seen).toEqual({ require: 'undefined', process: 'undefined', ran: false, fetched: false, opened: false });
  expect(await navigation.evaluate(({ prevented }) => prevented)).toBe(true);
  expect(requests).toEqual([]);
  server.close();
});

test('another window is refused, even with the bridge', async ({ desktop: { electron } }) => {
  const outcome = await electron.evaluate(async ({ app, BrowserWindow }) => {
    const preload = `${app.getAppPath()}/dist/electron/preload.cjs`;
    const other = new BrowserWindow({ show: false, webPreferences: { preload } });
    await other.loadURL('app://carhire/');
    return other.webContents.executeJavaScript("window.carhire.call('status', {})");
  });
  expect(outcome).toMatchObject({ failure: { message: 'Car Hire Ledger answers only its own window.' } });
});
