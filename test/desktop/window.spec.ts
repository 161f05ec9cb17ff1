import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './desktop.ts';

const RATES = 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.85,0.60\n';
const PAYABLES = { report: 'payables', road: 'PVRR', month: '2026-03' };

test('the window opens, and its bridge answers', async ({ desktop }) => {
  await expect(desktop.page.getByRole('heading').first()).toBeVisible();
  expect(await desktop.call('status')).toMatchObject({ reply: { path: desktop.ledgerPath, fileCount: 0 } });
  expect(await desktop.call('payables', { road: 'PVRR' })).toMatchObject({ failure: { code: 'invalid' } });
});

test('a killed service is reported, and the ledger comes back as it was', async ({ desktop }) => {
  const { electron, page } = desktop;
  await desktop.call('chooseRoad', { road: 'PVRR' });
  const reports = await electron.evaluateHandle(({ dialog }) => {
    const messages = [];
    dialog.showMessageBox = async (_window, { message }) => {
      messages.push(message);
      return { response: 0 };
    };
    return messages;
  });
  const killed = await desktop.servicePid();
  const reloaded = page.waitForEvent('load');
  process.kill(killed, 'SIGKILL');
  await reloaded;
  expect(await reports.jsonValue()).toEqual(['The ledger service stopped unexpectedly.']);
  expect(await desktop.call('status')).toMatchObject({ reply: { road: 'PVRR', roadChosen: true } });
  expect(await desktop.servicePid()).not.toBe(killed);
});

test('a chosen file is imported from where it lies, with progress', async ({ desktop: { page, folder } }) => {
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
});

test('an export goes where the save dialog says, or nowhere', async ({ desktop: { electron, page, folder } }) => {
  async function save(answer) {
    await electron.evaluate(({ dialog }, answer) => {
      dialog.showSaveDialog = async () => answer;
    }, answer);
    const args = { ...PAYABLES, path: join(folder, 'named by the page.csv') };
    return page.evaluate((args) => window.carhire.saveExport(args, 'payables.csv'), args);
  }
  const filePath = join(folder, 'March.csv');
  expect(await save({ canceled: true, filePath: '' })).toEqual({ reply: null });
  expect(await save({ canceled: false, filePath })).toEqual({ reply: filePath });
  expect(readFileSync(filePath, 'utf8')).toMatch(/car/i);
  expect(existsSync(join(folder, 'named by the page.csv'))).toBe(false);
});

test('the page cannot name a file', async ({ desktop }) => {
  const path = join(desktop.folder, 'rates.csv');
  writeFileSync(path, RATES);
  const outcomes = await desktop.page.evaluate(
    ([path, args]) =>
      Promise.all([
        window.carhire.call('import', { paths: [path] }),
        window.carhire.call('export', { ...args, path }),
        window.carhire.saveExport(args, path),
        window.carhire.importFiles([{ path }]),
        window.carhire.importFiles([Object.defineProperty(new File([], path), 'path', { value: path })]),
      ]),
    [path, PAYABLES],
  );
  expect(outcomes.map(({ failure }) => failure?.code)).toEqual(Array(5).fill('invalid'));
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

test('another window is not heard, even with the bridge', async ({ desktop: { electron } }) => {
  const outcome = await electron.evaluate(async ({ app, BrowserWindow }) => {
    const preload = `${app.getAppPath()}/dist/electron/preload.cjs`;
    const other = new BrowserWindow({ show: false, webPreferences: { preload } });
    await other.loadURL('app://carhire/');
    return other.webContents.executeJavaScript("window.carhire.call('status', {})");
  });
  expect(outcome).toMatchObject({ failure: { message: 'Car Hire Ledger answers only its own window.' } });
});

test('a second launch leaves the first as the only one', async ({ desktop }) => {
  const { executablePath, args, ...options } = desktop.command;
  const second = spawn(executablePath, args, { ...options, stdio: 'ignore', timeout: 60_000, killSignal: 'SIGKILL' });
  expect(await once(second, 'exit')).toEqual([0, null]);
  expect(await desktop.call('status')).toHaveProperty('reply');
});
