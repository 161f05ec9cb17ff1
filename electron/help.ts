import { app } from 'electron';
import type { Dialogs } from './dialogs.ts';
import { type LedgerChoice, withMode } from './ledger-choice.ts';
import { TITLE } from './window.ts';

export function showKeys(dialogs: Dialogs): Promise<void> {
  const keys = [
    `${process.platform === 'darwin' ? 'Cmd' : 'Ctrl'}+K: search for a car, road, reclaim, claim, run or screen`,
    '1 to 9: open a screen',
    "/: go to the screen's filter",
    'Up, Down and Enter: choose and open a row',
    'Escape: close a dialog',
    'In Findings, A, D, N, O and R: accept, dismiss, note, reopen and reclaim',
    'In Claims received, A, L and W: answer, save the letter and withdraw the answer',
    'In Findings and Claims received, Space: select a row',
    'In Car, +, − and 0: zoom in, zoom out and show the whole month',
  ];
  return dialogs.tell('info', 'Keyboard shortcuts', `${keys.join('\n')}\n\nThe menus show the others.`);
}

export function showAbout(dialogs: Dialogs, ledger: LedgerChoice): Promise<void> {
  const lines = [
    "Reconciles railroad car hire from Railinc's TRAIN II messages, on this computer alone.",
    `Ledger: ${withMode(ledger.path, ledger)}`,
    `MIT license. Electron ${process.versions.electron}.`,
  ];
  return dialogs.tell('info', `${TITLE} ${app.getVersion()}`, lines.join('\n\n'));
}
