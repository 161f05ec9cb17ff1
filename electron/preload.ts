// Runs sandboxed, in a world that the page's scripts cannot reach, and gives them `window.carhire`.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Progress } from '../service/api/index.ts';
import { type Outcome, type ProgressListener, refusal, type Transport } from '../service/api/transport.ts';
import { CHANNELS } from './channels.ts';

const listeners = new Map<string, ProgressListener | undefined>();

ipcRenderer.on(CHANNELS.progress, (_event, id: string, progress: Progress) => listeners.get(id)?.(progress));

async function invoke<Reply>(channel: string, request: object, onProgress?: ProgressListener): Promise<Outcome<Reply>> {
  // Not a counter: a call from before a reload may still be reporting progress.
  const id = crypto.randomUUID();
  listeners.set(id, onProgress);
  try {
    return await ipcRenderer.invoke(channel, { ...request, id });
  } catch (error) {
    return { failure: { code: 'internal', message: String(error) } };
  } finally {
    listeners.delete(id);
  }
}

/** Only a file that the user chose or dropped has a path, and the page cannot make one. */
function pathOf(file: unknown): string {
  if (!(file instanceof File)) return '';
  // `webUtils` came in Electron 29, and `File.path` was removed in 32.
  return webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path;
}

const NOT_ON_DISK = refusal('Only a file on disk can be read. Save the file first, then choose it.');

const bridge: Transport<File> = {
  call: (name, args, onProgress) => invoke(CHANNELS.call, { name, args }, onProgress),
  async importFiles(files, onProgress, options) {
    const paths = Array.from(files, pathOf);
    return paths.includes('') ? NOT_ON_DISK : invoke(CHANNELS.importPaths, { paths, options }, onProgress);
  },
  async callWithFile(name, args, file, onProgress) {
    const path = pathOf(file);
    return path ? invoke(CHANNELS.callWithPath, { name, args, path }, onProgress) : NOT_ON_DISK;
  },
  saveFile: (name, args, fileName) => invoke(CHANNELS.saveFile, { name, args, fileName }),
  saveFolder: (name, args, folderName) => invoke(CHANNELS.saveFolder, { name, args, folderName }),
  cancel: () => void invoke(CHANNELS.cancel, {}),
  setViewMenu: (menu) => void invoke(CHANNELS.viewMenu, { menu }),
  listen: (listener) => void ipcRenderer.on(CHANNELS.command, (_event, command) => listener(command)),
};

contextBridge.exposeInMainWorld('carhire', bridge);
