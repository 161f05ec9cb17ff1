import { join } from 'node:path';
import { app, type BrowserWindow, Menu, nativeTheme, utilityProcess } from 'electron';
import type { ViewMenu } from '../service/api/transport.ts';
import type { ServiceOptions } from '../service/index.ts';
import { Dialogs } from './dialogs.ts';
import { showAbout, showKeys } from './help.ts';
import { LedgerActions } from './ledger-actions.ts';
import { type LedgerChoice, ledgerTitle } from './ledger-choice.ts';
import { type MenuActions, menuTemplate } from './menu.ts';
import { OpenLedger } from './open-ledger.ts';
import { PAGE_URL } from './page.ts';
import { type Preferences, ZOOM_LEVELS } from './preferences.ts';
import { relayCalls } from './relay.ts';
import { ServiceHost, type ServiceProcess } from './service-host.ts';
import { prepareSession } from './session.ts';
import { createWindow, sendCommand, TITLE } from './window.ts';

export interface Desktop {
  window: BrowserWindow;
  dialogs: Dialogs;
  ledger: OpenLedger;
  actions: LedgerActions;
}

function startService(root: string, { path, readOnly }: LedgerChoice): ServiceProcess {
  // A packaged application keeps the samples outside its archive, as real files.
  const samplesPath = join(root.replace(/\.asar$/, '.asar.unpacked'), 'samples');
  const options: ServiceOptions = { ledgerPath: path, readOnly, samplesPath };
  return utilityProcess.fork(join(root, 'dist/electron/service.cjs'), [JSON.stringify(options)], {
    serviceName: `${TITLE} service`,
  });
}

/** Opens the window on a ledger, and joins it to its menus and its service. */
export function openDesktop(choice: LedgerChoice, preferences: Preferences): Desktop {
  const root = app.getAppPath();
  prepareSession(join(root, 'dist/renderer'));
  const window = createWindow(join(root, 'dist/electron'), preferences);
  const contents = window.webContents;
  const dialogs = new Dialogs(window);
  const ledger = new OpenLedger(choice, hostFor);
  const actions = new LedgerActions(window, dialogs, ledger, showLedger);
  let view: ViewMenu | null = null;

  function hostFor(choice: LedgerChoice): ServiceHost {
    const recover = (): void => void sendCommand(window, { type: 'service-restarted' });
    const host: ServiceHost = new ServiceHost(
      () => startService(root, choice),
      // While another ledger is being opened, `switchTo` reports that ledger's failure.
      () => host === ledger.host && void actions.reportCrash('The ledger service stopped unexpectedly.', recover),
    );
    return host;
  }

  const menuActions: MenuActions = {
    ledger: actions,
    send: (command) => void sendCommand(window, command),
    clearRecent(): void {
      // Keep the open ledger, because the next launch opens it.
      preferences.change({ recent: preferences.values.recent.slice(0, 1) });
      showMenu();
    },
    zoom(steps: number): void {
      const { least, most, step } = ZOOM_LEVELS;
      const zoomLevel = steps && Math.min(Math.max(preferences.values.zoomLevel + steps * step, least), most);
      preferences.change({ zoomLevel });
      contents.setZoomLevel(zoomLevel);
    },
    showKeys: () => void showKeys(dialogs),
    showAbout: () => void showAbout(dialogs, ledger.choice),
  };

  function showMenu(): void {
    const recent = preferences.values.recent.slice(1);
    const state = { isMac: process.platform === 'darwin', readOnly: ledger.choice.readOnly, recent, view };
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(state, menuActions)));
  }

  /** A new page with no history, so that no figure, filter or month is left from another ledger. */
  function showLedger(): void {
    preferences.addRecent(ledger.choice);
    window.setTitle(`${ledgerTitle(ledger.choice)} – ${TITLE}`);
    showMenu();
    window.loadURL(PAGE_URL).then(
      // `navigationHistory` came in Electron 32.
      () => (contents.navigationHistory ? contents.navigationHistory.clear() : contents.clearHistory()),
      // The load was overtaken by another, or the window was closed.
      () => {},
    );
  }

  relayCalls(window, ledger, dialogs, (menu) => {
    view = menu;
    nativeTheme.themeSource = menu.theme === 'light' || menu.theme === 'dark' ? menu.theme : 'system';
    showMenu();
  });
  contents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void actions.reportCrash('The window stopped unexpectedly.', () => contents.reload());
  });
  window.on('close', (event) => {
    if (!ledger.host.isImporting) return;
    event.preventDefault();
    void actions.mayStopImport().then((mayStop) => mayStop && window.destroy());
  });
  showLedger();
  return { window, dialogs, ledger, actions };
}
