import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

const DOWNLOAD_MILLISECONDS = 300_000;
/** Electron that fails sooner than this lacks a library, its sandbox or a working display. */
const STARTING_MILLISECONDS = 10_000;

const require = createRequire(import.meta.url);

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === 'win32' || process.platform === 'darwin' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** ELECTRON_BINARY if it is set, else Electron's own, which is downloaded on first use. Throws why there is none. */
export function findElectron(): string {
  const chosen = process.env.ELECTRON_BINARY;
  if (chosen) {
    if (existsSync(chosen)) return chosen;
    throw new Error(`ELECTRON_BINARY names ${chosen}, which does not exist`);
  }
  const { status, stderr, error } = spawnSync(process.execPath, [require.resolve('electron/install.js')], {
    // Its progress bar goes to standard output, and its stack traces to standard error.
    stdio: ['ignore', 'inherit', 'pipe'],
    encoding: 'utf8',
    timeout: DOWNLOAD_MILLISECONDS,
  });
  if (status === 0) return require('electron');
  const cause = error?.message ?? /^\w*Error\b.*/m.exec(stderr)?.[0] ?? stderr.trim();
  throw new Error(`Electron's binary is missing and could not be downloaded (${cause})`);
}

/** Runs the desktop window until it is closed. Gives its exit status, or why it could not be opened. */
export async function runDesktop(root: string, args: string[]): Promise<{ status: number } | { obstacle: string }> {
  if (!hasDisplay()) return { obstacle: 'there is no display' };
  let electron: string;
  try {
    electron = findElectron();
  } catch (error) {
    return { obstacle: (error as Error).message };
  }

  // Chromium refuses to start as root with its sandbox on.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // Editors built on Electron set this in their terminals, and it would turn the window into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const started = performance.now();
  const child = spawn(electron, [root, ...switches, ...args], { cwd: root, env, stdio: 'inherit' });
  let wasStopped = false;
  function stop(): void {
    wasStopped = true;
    child.kill();
  }
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const [status] = await once(child, 'exit').catch(() => [null]);
  process.off('SIGINT', stop).off('SIGTERM', stop);
  if (status === 0 || wasStopped) return { status: 0 };
  const failedToStart = performance.now() - started < STARTING_MILLISECONDS;
  return failedToStart ? { obstacle: 'Electron could not start' } : { status: status ?? 1 };
}
