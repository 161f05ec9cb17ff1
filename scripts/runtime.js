// Which Node the scripts can run on. Plain JavaScript, because it runs on Node 20 before the pinned Node is there.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The SQLite driver crashes on an older Node-API, which Node 22 had until 22.14. */
const DRIVER_NODE_API = 10;

export const hasPinnedNode = () =>
  existsSync(
    fileURLToPath(
      new URL(`../node_modules/node/bin/node${process.platform === 'win32' ? '.exe' : ''}`, import.meta.url),
    ),
  );

/** npm runs scripts on the pinned Node if it is there. Any other must load the driver and run TypeScript as it is. */
export const hasUsableNode = () =>
  hasPinnedNode() || (Number(process.versions.napi) >= DRIVER_NODE_API && Boolean(process.features.typescript));

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(2);
}

export function requireUsableNode() {
  if (hasUsableNode()) return;
  fail(
    `Node ${process.versions.node} is too old to build Car Hire Ledger, and npm did not install the newer one in the ` +
      'optional package "node". Install Node 24 or later, and try again.',
  );
}
