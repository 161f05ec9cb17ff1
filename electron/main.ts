import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, powerMonitor } from 'electron';
import { defaultLedgerPath } from '../service/runtime/places.ts';
import { type Desktop, openDesktop } from './desktop.ts';
import { closeBeforeExit } from './exit.ts';
import { askedLedger, type LedgerChoice, ledgerChoice } from './ledger-choice.ts';
import { Preferences } from './preferences.ts';
import { registerPageScheme } from './session.ts';
import { bringForward } from './window.ts';

const asked = askedLedger(process.argv.slice(1), process.cwd());

/** Opens the ledger named at launch, else the one in CARHIRE_LEDGER, else the last one opened, else the user's own. */
function start(): Desktop {
  const preferences = new Preferences(join(app.getPath('userData'), 'preferences.json'));
  const own: LedgerChoice = { path: resolve(defaultLedgerPath()), readOnly: false };
  const last = process.env.CARHIRE_LEDGER ? undefined : preferences.values.recent[0];
  const wanted = asked.path ? { path: asked.path, readOnly: false } : (last ?? own);
  // A ledger whose drive is not connected must not come back as a new one with nothing to pay.
  const isMissing = wanted.path !== own.path && !existsSync(wanted.path);
  const { path, readOnly } = isMissing ? own : wanted;
  const desktop = openDesktop({ path, readOnly: readOnly || asked.readOnly }, preferences);
  if (isMissing) {
    const detail = `It may have been moved, or its drive may not be connected. The window shows ${path} instead.`;
    desktop.window.once('show', () => desktop.dialogs.tell('error', `There is no ledger at ${wanted.path}.`, detail));
  }
  closeBeforeExit(app, desktop.window, powerMonitor, () => desktop.ledger.host.close());
  return desktop;
}

if (app.requestSingleInstanceLock(asked)) {
  // Windows joins the window to its pinned shortcut by this id, which is appId in electron-builder.config.js.
  if (process.platform === 'win32') app.setAppUserModelId('app.carhireledger.desktop');
  registerPageScheme();
  const started = app.whenReady().then(start);

  async function show(choice: LedgerChoice | undefined): Promise<void> {
    const { window, ledger, actions } = await started;
    if (window.isDestroyed()) return;
    bringForward(window);
    const isOpen = choice?.path === ledger.choice.path && choice.readOnly === ledger.choice.readOnly;
    if (choice && !isOpen) await actions.open(choice);
  }

  app.on('second-instance', (_event, _args, _folder, theirs) => show(ledgerChoice.safeParse(theirs).data));
  // macOS sends this in place of an argument, and may do so before the application is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (app.isReady()) void show({ path, readOnly: false });
    else asked.path = path;
  });
  app.on('window-all-closed', () => app.quit());
} else {
  app.quit();
}
