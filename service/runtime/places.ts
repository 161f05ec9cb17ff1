import { homedir } from 'node:os';
import { join } from 'node:path';
import { isOnShare, realPathOf } from '../../db/file/shares.ts';

/** Each service's folder, as it is named by default on Windows and macOS. */
const SYNCED_FOLDERS: Record<string, RegExp> = {
  OneDrive: /^OneDrive(?: ?-.+)?$/i,
  Dropbox: /^(?:Dropbox(?: \(.+\)|-.+)?|.+ Dropbox)$/i,
  'Google Drive': /^(?:Google ?Drive(?:-.+)?|My Drive|Shared drives)$/i,
  iCloud: /^(?:iCloud ?Drive|Mobile Documents)$/i,
  Box: /^Box(?: Sync| Drive|-Box)?$/,
};

/** Local to the computer: a synced or roaming folder can corrupt a ledger that is open. */
export function dataFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Car Hire Ledger');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Car Hire Ledger');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'car-hire-ledger');
}

export function defaultLedgerPath(): string {
  return process.env.CARHIRE_LEDGER || join(dataFolder(), 'ledger.carhire');
}

export function syncServiceOf(path: string): string | undefined {
  const folders = path.split(/[\\/]/).slice(0, -1);
  return Object.entries(SYNCED_FOLDERS).find(([, name]) => folders.some((folder) => name.test(folder)))?.[0];
}

export function placeWarnings(path: string): string[] {
  const advice = "Keep it on this computer's own disk, and put its backups there instead.";
  if (isOnShare(path))
    return [`This ledger is on a network share, where a lost connection or a second computer can damage it. ${advice}`];
  const service = syncServiceOf(realPathOf(path));
  return service
    ? [`This ledger is in a folder that ${service} syncs, which can damage it while it is open. ${advice}`]
    : [];
}
