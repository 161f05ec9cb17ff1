import { join } from 'node:path';
import { app, BrowserWindow, Menu, screen } from 'electron';
import type { ShellCommand } from '../service/api/transport.ts';
import { fitBounds } from './bounds.ts';
import { CHANNELS } from './channels.ts';
import type { Preferences } from './preferences.ts';

export const TITLE = 'Car Hire Ledger';

function offerEditing(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
}

/** The one window, as it was last left. `folder` holds the preload and the icon. */
export function createWindow(folder: string, preferences: Preferences): BrowserWindow {
  const areas = screen.getAllDisplays().map(({ workArea }) => workArea);
  const window = new BrowserWindow({
    ...fitBounds(preferences.values.bounds, screen.getPrimaryDisplay().workArea, areas),
    title: TITLE,
    icon: join(folder, 'icon.png'),
    minWidth: 960,
    minHeight: 600,
    show: false,
    webPreferences: {
      preload: join(folder, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  const contents = window.webContents;
  window.once('ready-to-show', () => {
    if (preferences.values.maximized) window.maximize();
    window.show();
  });
  window.on('close', () => preferences.change({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }));
  // The title names the ledger and its mode, whatever the page calls itself.
  window.on('page-title-updated', (event) => event.preventDefault());
  contents.on('dom-ready', () => contents.setZoomLevel(preferences.values.zoomLevel));
  // A reload is the only navigation; screens change only the address's fragment, which does not count.
  contents.on('will-navigate', (event, url) => {
    if (url !== contents.getURL()) event.preventDefault();
  });
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  offerEditing(window);
  return window;
}

export async function sendCommand(window: BrowserWindow, command: ShellCommand): Promise<void> {
  if (window.isDestroyed()) return;
  // A page may open a file picker only just after the user has acted on it, which a menu does not count as.
  if (command.type === 'choose') await window.webContents.executeJavaScript('', true);
  window.webContents.send(CHANNELS.command, command);
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}
