import { app, BrowserWindow, dialog } from 'electron';
import { PAGE_URL } from './page.ts';

export const TITLE = 'Car Hire Ledger';

export function createWindow(preload: string): BrowserWindow {
  const window = new BrowserWindow({
    title: TITLE,
    width: 1366,
    height: 768,
    minWidth: 960,
    minHeight: 600,
    show: false,
    autoHideMenuBar: true,
    webPreferences: { preload, contextIsolation: true, sandbox: true, nodeIntegration: false, spellcheck: false },
  });
  window.once('ready-to-show', () => window.show());
  // A reload is the only navigation; screens change the address's fragment, which is none.
  window.webContents.on('will-navigate', (event, url) => {
    if (url !== window.webContents.getURL()) event.preventDefault();
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  void window.loadURL(PAGE_URL);
  return window;
}

/**
 * Tells the user of a crash, one dialog at a time, then reloads the page. A new service opens the user's own
 * ledger, so a page left as it was might go on showing the sample month's.
 */
export function crashReporter(window: BrowserWindow): (message: string) => Promise<void> {
  let isReporting = false;
  return async (message) => {
    if (isReporting || window.isDestroyed()) return;
    isReporting = true;
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      title: TITLE,
      message,
      detail: 'Everything that was saved is still in the ledger. If an import was running, import its files again.',
      buttons: ['Continue', 'Quit'],
      cancelId: 0,
    });
    isReporting = false;
    if (response === 1) app.quit();
    else if (!window.isDestroyed()) window.webContents.reload();
  };
}
