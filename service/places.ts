import { homedir } from 'node:os';
import { join } from 'node:path';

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
