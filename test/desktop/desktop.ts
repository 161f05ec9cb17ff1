import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { copyFile, mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, test as base, expect } from '@playwright/test';
import { findElectron } from '../../scripts/desktop.ts';

const root = join(import.meta.dirname, '../..');

/** An application whose entry is boot.cjs. A runtime may look in its node_modules for the pinned Node. */
async function bootFolder(folder) {
  const path = join(folder, 'boot');
  if (existsSync(path)) return path;
  mkdirSync(path);
  writeFileSync(join(path, 'package.json'), JSON.stringify({ name: 'carhire', version: '0.0.0', main: 'boot.cjs' }));
  await copyFile(join(import.meta.dirname, 'boot.cjs'), join(path, 'boot.cjs'));
  symlinkSync(join(root, 'node_modules'), join(path, 'node_modules'), 'junction');
  return path;
}

/** Runs in the main process. */
function findMenuItem({ Menu }, labels) {
  let item = { submenu: Menu.getApplicationMenu() };
  for (const wanted of labels) item = item.submenu.items.find(({ label }) => label.replace(/&(.)/g, '$1') === wanted);
  return item;
}

async function launch(folder, { args = [], env = {}, application = root } = {}) {
  const executablePath = findElectron();
  const ledgerPath = join(folder, 'test.carhire');
  const cwd = await bootFolder(folder);
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const command = {
    executablePath,
    args: [cwd, `--user-data-dir=${join(folder, 'profile')}`, ...sandbox, ...args],
    cwd,
    env: {
      ...process.env,
      CARHIRE_APPLICATION: application,
      CARHIRE_LEDGER: ledgerPath,
      XDG_DATA_HOME: folder,
      ...env,
    },
  };
  const electron = await _electron.launch(command);
  const page = await electron.firstWindow();
  await page.waitForURL('app://carhire/**');
  await page.getByRole('heading').first().waitFor();
  const nativeWindow = await electron.evaluateHandle(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]);
  const call = (name, args = {}) => page.evaluate(([name, args]) => window.carhire.call(name, args), [name, args]);
  const answer = (...answers) => electron.evaluate((_, answers) => dialogScript.answers.push(...answers), answers);
  const menuItem = (labels) => electron.evaluateHandle(findMenuItem, labels.split(' > '));

  /** Chooses `File > Open Ledger…`, say, and gives its dialogs their answers. */
  async function menu(labels, ...answers) {
    await answer(...answers);
    await (await menuItem(labels)).evaluate((item) => item.enabled && item.click());
  }

  return {
    electron,
    page,
    nativeWindow,
    folder,
    ledgerPath,
    command,
    call,
    answer,
    menuItem,
    menu,
    /** Presses Ctrl and a key as the system would. Playwright's own keys stop at the page, short of the menus. */
    control: (keyCode) =>
      nativeWindow.evaluate(({ webContents }, keyCode) => {
        for (const type of ['keyDown', 'keyUp']) webContents.sendInputEvent({ type, keyCode, modifiers: ['control'] });
      }, keyCode),
    /** Writes the files to the disk, and imports them through the File menu. */
    async importFiles(files: Record<string, string>) {
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text, 'latin1');
      const chooser = page.waitForEvent('filechooser');
      await menu('File > Import Files…');
      await (await chooser).setFiles(Object.keys(files).map((name) => join(folder, name)));
    },
    /** Saves the screen's report through the File menu, and gives its path. */
    async exportAs(format, fileName) {
      const path = join(folder, fileName);
      await menu('File > Export…', path);
      await page.getByRole('menuitem', { name: format }).first().click();
      await expect(page.getByText(`Saved ${path}`, { exact: true })).toBeVisible();
      return path;
    },
    /** Waits for the next message box, and checks its words. */
    async expectDialog(words) {
      await expect.poll(() => electron.evaluate(() => dialogScript.shown.length)).toBeGreaterThan(0);
      expect(await electron.evaluate(() => dialogScript.shown.shift())).toMatch(words);
    },
    /** Waits for the window to show that ledger, and gives its status. */
    async expectLedger(title) {
      await expect.poll(() => nativeWindow.evaluate((shown) => shown.getTitle())).toBe(`${title} – Car Hire Ledger`);
      await expect(page.getByRole('navigation').getByText(title.replace(' (read-only)', ''))).toBeVisible();
      await expect.poll(() => nativeWindow.evaluate(({ webContents }) => webContents.isLoading())).toBe(false);
      return (await call('status')).reply;
    },
    /** A runtime that runs utility processes as plain children leaves them out of Electron's own list. */
    async servicePid() {
      await call('status');
      const { mainPid, processes } = await electron.evaluate(({ app }) => ({
        mainPid: process.pid,
        processes: app.getAppMetrics(),
      }));
      const listed = processes.find(({ name }) => name === 'Car Hire Ledger service');
      return listed?.pid ?? Number.parseInt(execFileSync('pgrep', ['-P', `${mainPid}`, '-f', 'service.cjs']), 10);
    },
  };
}

/** `desktop` is the built application in a real Electron window, on a new ledger. `launch` starts it again. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  launch: async ({}, use) => {
    const folder = await realpath(await mkdtemp(join(tmpdir(), 'carhire-desktop-')));
    let running: Awaited<ReturnType<typeof launch>> | undefined;
    await use(async (options) => {
      await running?.electron.close();
      running = await launch(folder, options);
      return running;
    });
    await running?.electron.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  },
  desktop: async ({ launch }, use) => use(await launch()),
});
