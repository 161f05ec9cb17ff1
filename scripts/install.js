// Installs the packages unless they are up to date. Plain JavaScript, because it runs on Node 20 before the
// pinned Node is there.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const pinnedNode = join(root, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/**
 * The scripts after this one are TypeScript, which the pinned Node and other recent ones run as it is.
 * @returns {boolean}
 */
function canRunTypeScript() {
  return Boolean(process.features.typescript) || existsSync(pinnedNode);
}

/**
 * Compares the lock file with npm's own record of what it installed. Optional packages may be for other platforms.
 * @returns {boolean}
 */
function isUpToDate() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(([path, { version, optional }]) => {
    const found = installed[path];
    return found ? found.version === version : path === '' || optional;
  });
}

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(2);
}

if (!isUpToDate() || !canRunTypeScript()) {
  console.error('Installing the packages that Car Hire Ledger needs...');
  // `npm ci` empties node_modules, which Windows refuses while this script runs on the Node inside it.
  const command = existsSync(pinnedNode) ? 'install --no-save' : 'ci';
  const { status } = spawnSync(`npm ${command} --include=dev --include=optional --no-audit --no-fund`, {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, 'inherit'],
  });
  if (status !== 0) fail('The packages could not be installed. npm gives the cause above.');
  if (!canRunTypeScript()) fail('The pinned Node could not be installed. Install Node 24 or later, and try again.');
}
