#!/usr/bin/env node
// The `carhire` command. The SQLite driver crashes on Node 20, so there the pinned Node takes over.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const OLDEST_NODE = 22;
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
    // A Windows console tells both processes, and there `kill` would end the child before it had tidied up.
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

if (Number.parseInt(process.versions.node, 10) >= OLDEST_NODE) {
  import(pathToFileURL(commandPath).href).catch((error: unknown) => fail(String(error)));
} else {
  const node = findPinnedNode();
  if (node) handOver(node);
  else {
    fail(
      `Node ${OLDEST_NODE} or later is needed, and this is Node ${process.versions.node}. ` +
        'Install a newer Node, or install this package again with its optional dependency "node".',
    );
  }
}
