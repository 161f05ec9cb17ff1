import { type BrowserWindow, ipcMain } from 'electron';
import { z } from 'zod';
import {
  CLOSED_TO_PAGE,
  importOptions,
  isFileName,
  isFolderCall,
  NOT_A_FILE_NAME,
  noticeIn,
  type Outcome,
  type ProgressListener,
  refusal,
  type ViewMenu,
} from '../service/api/transport.ts';
import { CHANNELS } from './channels.ts';
import type { Dialogs } from './dialogs.ts';
import type { OpenLedger } from './open-ledger.ts';
import { isPageUrl } from './page.ts';

type Handler = (request: Record<string, unknown>, onProgress: ProgressListener) => Outcome | Promise<Outcome>;

const label = z.string().min(1).max(40);
const viewMenu = z.object({
  screens: z.array(z.object({ name: label, title: label, tool: z.boolean().optional() })).max(30),
  theme: label,
});

/** Passes the page's calls to the service, which checks their access and arguments. Calls from anywhere else are refused. */
export function relayCalls(
  window: BrowserWindow,
  ledger: OpenLedger,
  dialogs: Dialogs,
  onViewMenu: (menu: ViewMenu) => void,
): void {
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

  async function save(
    name: unknown,
    args: unknown,
    fileName: unknown,
    pickPath: (fileName: string) => Promise<string | null>,
  ): Promise<Outcome> {
    // Save from the current ledger, even if another is opened while the dialog is showing.
    const { host } = ledger;
    const checked = await host.send({ type: 'check', way: 'writes', name });
    if ('failure' in checked) return checked;
    if (!isFileName(fileName)) return refusal(NOT_A_FILE_NAME);
    const path = await pickPath(fileName);
    if (!path) return { reply: null };
    const outcome = await host.send({ type: 'page', way: 'writes', name, args: { ...(args as object), path } });
    return 'failure' in outcome ? outcome : { reply: path, ...noticeIn(outcome.reply) };
  }

  handle(CHANNELS.call, ({ name, args }, onProgress) =>
    ledger.host.send({ type: 'page', way: 'open', name, args }, onProgress),
  );
  handle(CHANNELS.importPaths, ({ paths, options }, onProgress) =>
    ledger.host.call('import', { ...importOptions(options), paths }, onProgress),
  );
  handle(CHANNELS.callWithPath, ({ name, args, path }, onProgress) =>
    ledger.host.send({ type: 'page', way: 'reads', name, args: { ...(args as object), path } }, onProgress),
  );
  handle(CHANNELS.saveFile, ({ name, args, fileName }) =>
    save(name, args, fileName, (offered) => dialogs.pickSavePath('Save', offered)),
  );
  handle(CHANNELS.saveFolder, ({ name, args, folderName }) =>
    isFolderCall(name)
      ? save(name, args, folderName, (offered) => dialogs.pickNewFolder(offered))
      : refusal(CLOSED_TO_PAGE),
  );
  handle(CHANNELS.cancel, () => {
    ledger.host.cancel();
    return { reply: null };
  });
  handle(CHANNELS.viewMenu, ({ menu }) => {
    const { data } = viewMenu.safeParse(menu);
    if (!data) return refusal('That is not a menu of screens.');
    onViewMenu(data);
    return { reply: null };
  });
}
