import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, type BrowserWindow, dialog, type FileFilter, type MessageBoxOptions } from 'electron';
import { LEDGER_EXTENSION } from './ledger-choice.ts';
import { TITLE } from './window.ts';

const FORMATS: Record<string, string> = {
  csv: 'CSV table',
  xlsx: 'Excel workbook',
  pdf: 'PDF document',
  txt: 'Text file',
  zip: 'Zip archive',
  [LEDGER_EXTENSION]: 'Ledger',
};

function filterFor(extension: string): FileFilter {
  return { name: FORMATS[extension] ?? extension.toUpperCase(), extensions: [extension] };
}

/** The system's dialogs, each modal to the window. */
export class Dialogs {
  readonly #window: BrowserWindow;
  #lastFolder: string | undefined;

  constructor(window: BrowserWindow) {
    this.#window = window;
  }

  /** Returns the index of the button that was pressed. */
  async show(options: MessageBoxOptions): Promise<number> {
    if (this.#window.isDestroyed()) return options.cancelId ?? 0;
    return (await dialog.showMessageBox(this.#window, { title: TITLE, noLink: true, ...options })).response;
  }

  async tell(type: 'info' | 'error', message: string, detail: string): Promise<void> {
    await this.show({ type, message, detail });
  }

  /** Enter and Escape both decline. */
  async confirm(message: string, detail: string, action: string): Promise<boolean> {
    const buttons = [action, 'Cancel'];
    return (await this.show({ type: 'warning', message, detail, buttons, defaultId: 1, cancelId: 1 })) === 0;
  }

  async pickLedger(title: string, folder?: string): Promise<string | null> {
    const { filePaths } = await dialog.showOpenDialog(this.#window, {
      title,
      defaultPath: folder ?? this.#lastFolder,
      filters: [filterFor(LEDGER_EXTENSION), { name: 'All files', extensions: ['*'] }],
      properties: ['openFile'],
    });
    return filePaths[0] ?? null;
  }

  /** The path of a folder named `name` inside the one that the user chooses; null if the user canceled. */
  async pickNewFolder(name: string): Promise<string | null> {
    const { filePaths } = await dialog.showOpenDialog(this.#window, {
      title: `Choose where to save ${name}`,
      buttonLabel: 'Save here',
      defaultPath: this.#lastFolder ?? app.getPath('downloads'),
      properties: ['openDirectory', 'createDirectory'],
    });
    const [parent] = filePaths;
    if (!parent) return null;
    this.#lastFolder = parent;
    const path = join(parent, name);
    const detail = `Files of the same names in ${path} will be replaced.`;
    return !existsSync(path) || (await this.confirm(`${name} already exists.`, detail, 'Replace')) ? path : null;
  }

  /** Where to save; null if the user canceled. It opens in `folder`, else where the last file was saved. */
  async pickSavePath(title: string, fileName: string, folder?: string): Promise<string | null> {
    const extension = extname(fileName).slice(1).toLowerCase();
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      title,
      defaultPath: join(folder ?? this.#lastFolder ?? app.getPath('downloads'), fileName),
      filters: extension ? [filterFor(extension)] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return null;
    if (!folder) this.#lastFolder = dirname(filePath);
    const typed = extname(filePath).slice(1).toLowerCase();
    if (!extension || typed === extension || Object.hasOwn(FORMATS, typed)) return filePath;
    // The Linux dialog adds no extension, so it has not asked about replacing the file with the extension added.
    const path = `${filePath}.${extension}`;
    const mayWrite = !existsSync(path) || (await this.confirm(`${basename(path)} already exists.`, path, 'Replace'));
    return mayWrite ? path : null;
  }
}
