// Installs the packages unless they are up to date. Plain JavaScript, because it runs on Node 20 before the
// pinned Node is there.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fail, hasPinnedNode, hasUsableNode, requireUsableNode } from './runtime.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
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

if (!isUpToDate() || !hasUsableNode()) {
  console.error('Installing the packages that Car Hire Ledger needs...');
  // `npm ci` empties node_modules, which Windows refuses while this script runs on the Node inside it.
  const command = hasPinnedNode() ? 'install --no-save' : 'ci';
  // npm would inherit the silence of `npm run --silent`, and fail without saying why.
  const options = '--include=dev --include=optional --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(`npm ${command} ${options}`, {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, 'inherit'],
  });
  if (status !== 0) fail('The packages could not be installed. npm gives the cause above.');
  requireUsableNode();
}
