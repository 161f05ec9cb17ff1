#!/usr/bin/env node
// The `carhire` command. The SQLite driver crashes on Node 20 and early releases of 22 and 23, so there the pinned
// Node takes over.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const DRIVER_NODE_API = 10;
const COULD_NOT_RUN = 2;
const commandPath = join(import.meta.dirname, 'cli.mjs');

function fail(message: string): void {
  console.error(`carhire: ${message}`);
  process.exitCode = COULD_NOT_RUN;
}

/** Asks Node's resolver, because npm may have put the package inside this one or beside it. */
function findPinnedNode(): string | null {
  try {
    const folder = dirname(createRequire(commandPath).resolve('node/package.json'));
    const path = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    return existsSync(path) ? path : null;
  } catch {
    return null;
  }
}

function handOver(node: string): void {
  // The channel carries nothing. Its closing tells the command that this process was killed.
  const child = spawn(node, [commandPath, ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  const signals: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  function passOn(signal: NodeJS.Signals): void {
    // A Windows console tells both processes, and there `kill` would end the child before it had cleaned up.
    if (process.platform !== 'win32') child.kill(signal);
  }
  for (const signal of signals) process.on(signal, passOn);
  child.on('error', (error) => fail(`${node} could not be started: ${error.message}`));
  child.on('exit', (status, signal) => {
    for (const handled of signals) process.off(handled, passOn);
    process.exitCode = signal ? 128 + constants.signals[signal] : (status ?? COULD_NOT_RUN);
    if (signal) process.kill(process.pid, signal);
  });
}

if (Number(process.versions.napi) >= DRIVER_NODE_API) {
  import(pathToFileURL(commandPath).href).catch((error: unknown) => fail(String(error)));
} else {
  const node = findPinnedNode();
  if (node) handOver(node);
  else {
    fail(
      `Node ${process.versions.node} is too old: the SQLite driver needs Node-API ${DRIVER_NODE_API}. ` +
        'Install Node 24 or later, or install this package again with its optional dependency "node".',
    );
  }
}
