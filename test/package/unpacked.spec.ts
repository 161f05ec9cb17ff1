// Builds the unpacked Linux application and checks what is in it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractAll, listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect } from '@playwright/test';
import { test } from '../desktop/desktop.ts';
import { readPages, readSheets } from '../service/exports/readers.ts';

const root = join(import.meta.dirname, '../..');
const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
let scratch = '';
let built = '';

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'carhire-package-'));
  const options = ['--linux', 'dir', '--x64', `--config.directories.output=${scratch}`];
  execFileSync('npm', ['run', 'package', '--', ...options], { cwd: root });
  built = join(scratch, 'linux-unpacked');
});

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('the archive holds the window, the service and one library, and no source or second Node', () => {
  const paths = listPackage(join(built, 'resources/app.asar'), { isPack: false });
  const under = (folder) => paths.flatMap((path) => new RegExp(`^${folder}/([^/]+)$`).exec(path)?.[1] ?? []).sort();
  expect(under('')).toEqual(['LICENSE', 'dist', 'node_modules', 'package.json', 'samples']);
  expect(under('/dist')).toEqual(['THIRD-PARTY-LICENSES.txt', 'electron', 'renderer']);
  expect(under('/dist/electron')).toEqual(
    expect.arrayContaining(['icon.png', 'main.cjs', 'preload.cjs', 'service.cjs']),
  );
  expect(under('/node_modules')).toEqual(['better-sqlite3']);
  expect(paths.filter((path) => /\.(tsx?|map|c|cpp)$/.test(path))).toEqual([]);
});

test("the samples and Linux's SQLite driver are real files", () => {
  const unpacked = join(built, 'resources/app.asar.unpacked');
  expect(filesIn(join(unpacked, 'samples/month'))).toEqual(filesIn(join(root, 'samples/month')));
  expect(filesIn(join(unpacked, 'node_modules/better-sqlite3/prebuilds'))).toEqual([
    'linux-arm64.node',
    'linux-x64.node',
  ]);
});

test('the fuses are set', async () => {
  const wire = await getCurrentFuseWire(join(built, 'car-hire-ledger'));
  const wanted = {
    RunAsNode: '0',
    EnableNodeOptionsEnvironmentVariable: '0',
    EnableNodeCliInspectArguments: '0',
    EnableEmbeddedAsarIntegrityValidation: '1',
    OnlyLoadAppFromAsar: '1',
    ...(FuseV1Options.GrantFileProtocolExtraPrivileges in wire && { GrantFileProtocolExtraPrivileges: '0' }),
  };
  for (const [name, state] of Object.entries(wanted)) {
    expect(String.fromCharCode(wire[FuseV1Options[name]]), name).toBe(state);
  }
});

// The fuses shut Playwright out of the built program, so its archive is unpacked and run by the test's Electron.
test('the packaged files alone open the sample month and export it', async ({ launch }) => {
  const application = join(scratch, 'extracted');
  extractAll(join(built, 'resources/app.asar'), application);
  const { page, exportAs } = await launch({ application });
  await page.getByRole('button', { name: 'Open the sample month' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('March 2026');
  // One of the errors that samples/README.md lists.
  const { Findings } = await readSheets(await exportAs('Excel', 'audit.xlsx'));
  expect(Findings).toContainEqual(expect.objectContaining({ car: 'KLRR 1372', hours: 111, amount: 61.61 }));
  expect((await readPages(await exportAs('PDF', 'audit.pdf'))).join(' ')).toMatch(/KLRR 1372.{0,200}\$61\.61/);
});
