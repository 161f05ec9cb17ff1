import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, test as base } from '@playwright/test';
import { findElectron } from '../../scripts/desktop.ts';

const root = join(import.meta.dirname, '../..');

async function launch(folder) {
  const executablePath = findElectron();
  if (!executablePath) throw new Error("Electron's binary is missing. Set ELECTRON_BINARY to its path.");
  const ledgerPath = join(folder, 'test.carhire');
  const command = {
    executablePath,
    args: [root, `--user-data-dir=${join(folder, 'profile')}`, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
    cwd: root,
    env: { ...process.env, CARHIRE_LEDGER: ledgerPath },
  };
  const electron = await _electron.launch(command);
  const page = await electron.firstWindow();
  await page.waitForURL('app://carhire/**');

  return {
    electron,
    page,
    folder,
    ledgerPath,
    command,
    call: (name, args = {}) => page.evaluate(([name, args]) => window.carhire.call(name, args), [name, args]),
    /** A runtime that runs utility processes as plain children leaves them out of Electron's own list. */
    async servicePid() {
      const { mainPid, processes } = await electron.evaluate(({ app }) => ({
        mainPid: process.pid,
        processes: app.getAppMetrics(),
      }));
      const listed = processes.find(({ name }) => name === 'Car Hire Ledger service');
      return listed?.pid ?? Number.parseInt(execFileSync('pgrep', ['-P', `${mainPid}`, '-f', 'service.cjs']), 10);
    },
  };
}

/** `desktop` is the built application in a real Electron window, on a new ledger. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  desktop: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'carhire-desktop-'));
    const desktop = await launch(folder);
    await use(desktop);
    await desktop.electron.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  },
});
