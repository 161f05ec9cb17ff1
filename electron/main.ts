import { join } from 'node:path';
import { app, utilityProcess } from 'electron';
import type { ServiceOptions } from '../service/index.ts';
import { relayCalls } from './relay.ts';
import { ServiceHost, type ServiceProcess } from './service-host.ts';
import { prepareSession, registerPageScheme } from './session.ts';
import { crashReporter, createWindow, TITLE } from './window.ts';

const root = app.getAppPath();

function startService(): ServiceProcess {
  const options: ServiceOptions = { samplesPath: join(root, 'samples') };
  return utilityProcess.fork(join(root, 'dist/electron/service.cjs'), [JSON.stringify(options)], {
    serviceName: `${TITLE} service`,
  });
}

function open(): void {
  prepareSession(join(root, 'dist/renderer'));
  const window = createWindow(join(root, 'dist/electron/preload.cjs'));
  const reportCrash = crashReporter(window);
  const host = new ServiceHost(startService, () => void reportCrash('The ledger service stopped unexpectedly.'));
  relayCalls(window, host);

  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void reportCrash('The window stopped unexpectedly.');
  });
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void host.close().then(() => app.exit());
  });
}

if (app.requestSingleInstanceLock()) {
  registerPageScheme();
  void app.whenReady().then(open);
} else {
  app.quit();
}
