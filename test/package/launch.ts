// Launches a packaged program twice, opens the sample month in it, and closes it. Usage: launch.ts PROGRAM [SWITCH...]
// The fuses shut out Playwright's Electron driver, so this reaches the page through Chromium's debugging port.
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect as baseExpect, chromium } from '@playwright/test';

// The portable program unpacks itself at each launch, and an Intel program is translated at its first.
const timeout = 180_000;
const expect = baseExpect.configure({ timeout });

const [program, ...switches] = process.argv.slice(2);
if (!program) throw new Error('Name the program to launch.');
const profile = mkdtempSync(join(tmpdir(), 'carhire-launch-'));

function launch(...args: string[]) {
  const child = spawn(resolve(program), [...switches, `--user-data-dir=${profile}`, ...args], {
    env: { ...process.env, CARHIRE_LEDGER: join(profile, 'launch.carhire') },
    stdio: 'inherit',
  });
  process.on('exit', () => child.kill());
  return { expectCleanExit: () => expect.poll(() => child.exitCode ?? child.signalCode).toBe(0) };
}

/** The portable program does not pass on its output, so the port comes from the file that Chromium writes. */
const port = () => Number.parseInt(readFileSync(join(profile, 'DevToolsActivePort'), 'utf8'), 10);

const first = launch('--remote-debugging-port=0');
await expect(() => baseExpect(port()).toBeGreaterThan(0)).toPass({ timeout });
// Playwright's defaults include a download setting that Electron can refuse.
const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port()}`, { timeout, noDefaults: true });
const [context] = browser.contexts();
const page = context.pages()[0] ?? (await context.waitForEvent('page', { timeout }));
const openSample = page.getByRole('button', { name: 'Open the sample month' });
await expect(openSample).toBeVisible();

// A second launch hands over to the first and ends. The first then still needs its files, the sample among them.
await launch().expectCleanExit();
await openSample.click();
await expect(page.getByRole('heading', { level: 1 })).toHaveText('March 2026');
// March's payable in docs/guide.md.
await expect(page.getByText('$27,241.73').first()).toBeVisible();

await page.close();
await first.expectCleanExit();
console.log(`${program} opened the sample month and closed.`);
