import { extname, join } from 'node:path';
import { app, type BrowserWindow, dialog, ipcMain } from 'electron';
import { isFileName, isPageCall, type Outcome, type ProgressListener, refusal } from '../service/api/transport.ts';
import { CHANNELS } from './channels.ts';
import { isPageUrl } from './page.ts';
import type { ServiceHost } from './service-host.ts';

type Handler = (request: Record<string, unknown>, onProgress: ProgressListener) => Outcome | Promise<Outcome>;

async function saveExport(
  window: BrowserWindow,
  host: ServiceHost,
  args: unknown,
  fileName: unknown,
): Promise<Outcome> {
  if (!isFileName(fileName)) return refusal("An export takes a file's name, with no folder.");
  const ending = extname(fileName).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(app.getPath('downloads'), fileName),
    filters: [{ name: ending.toUpperCase(), extensions: [ending] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return { reply: null };
  const outcome = await host.call('export', { ...(args as object), path: filePath });
  return 'failure' in outcome ? outcome : { reply: filePath };
}

/** Passes the page's calls to the service, which checks their arguments. Nothing but the page is heard. */
export function relayCalls(window: BrowserWindow, host: ServiceHost): void {
  const contents = window.webContents;

  function handle(channel: string, handler: Handler): void {
    ipcMain.handle(channel, ({ sender, senderFrame }, request: unknown) => {
      const isPage = sender === contents && senderFrame?.parent === null && isPageUrl(senderFrame.url);
      if (!isPage) return refusal('Car Hire Ledger answers only its own window.');
      if (typeof request !== 'object' || request === null) return refusal('The request is not an object.');
      const fields = request as Record<string, unknown>;
      return handler(fields, (progress) => {
        if (!contents.isDestroyed()) contents.send(CHANNELS.progress, fields.id, progress);
      });
    });
  }

  handle(CHANNELS.call, ({ name, args }, onProgress) =>
    isPageCall(name) ? host.call(name, args, onProgress) : refusal('The window cannot make that call.'),
  );
  handle(CHANNELS.importPaths, ({ paths }, onProgress) => host.call('import', { paths }, onProgress));
  handle(CHANNELS.saveExport, ({ args, fileName }) => saveExport(window, host, args, fileName));
  handle(CHANNELS.cancel, () => {
    host.cancel();
    return { reply: null };
  });
}
