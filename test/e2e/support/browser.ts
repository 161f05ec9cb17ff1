import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LaunchOptions } from '@playwright/test';

const { env, platform } = process;

function within(folders: (string | undefined)[], names: string[]): string[] {
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
}

function usualPlaces(): string[] {
  if (platform === 'win32') {
    const programs = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
    const folders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
    return within(folders, [...programs, 'Chromium/Application/chrome.exe']);
  }
  if (platform === 'darwin') {
    const programs = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
      (name) => `${name}.app/Contents/MacOS/${name}`,
    );
    return within(['/Applications', env.HOME && join(env.HOME, 'Applications')], programs);
  }
  const programs = ['google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium', 'chromium-browser'];
  return within(env.PATH?.split(delimiter) ?? [], programs);
}

/** Ubuntu's `chromium-browser` can be a script that only says to install the real one. */
function works(path: string): boolean {
  return existsSync(path) && (platform !== 'linux' || spawnSync(path, ['--version']).status === 0);
}

/** The package's own switches are left out: they turn off the web security that the tests check. */
async function packagedChromium(): Promise<LaunchOptions> {
  if (platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'The browser tests need Chrome, Edge or Chromium. Install one, or set CARHIRE_BROWSER to its path.',
    );
  }
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const archive = fileURLToPath(new URL('../bin/al2023.tar.br', import.meta.resolve('@sparticuz/chromium')));
  const libraries = [join(await inflate(archive), 'lib'), env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  const fonts = join(dirname(executablePath), 'fonts');
  return { executablePath, env: { ...env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: fonts } };
}

/** An installed Chrome, Edge or Chromium, else the packaged one. CARHIRE_BROWSER names a path, or `packaged`. */
export async function findBrowser(): Promise<LaunchOptions> {
  if (env.CARHIRE_BROWSER === 'packaged') return packagedChromium();
  const executablePath = env.CARHIRE_BROWSER || usualPlaces().find(works);
  return executablePath ? { executablePath } : packagedChromium();
}
