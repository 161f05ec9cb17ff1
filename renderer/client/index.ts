import type { ArgsOf, CallFailure, ImportResult, ReplyOf } from '../../service/api/index.ts';
import type {
  FolderCallName,
  ImportOptions,
  Outcome,
  PageCallName,
  ProgressListener,
  ReadingCallName,
  SaveOutcome,
  Transport,
  ViewMenu,
  WithoutPath,
  WritingCallName,
} from '../../service/api/transport.ts';
import { type Command, commandSource } from './commands.ts';
import { importOrder } from './files.ts';
import { httpTransport } from './http.ts';

export type { Command, PageCallName };

declare global {
  interface Window {
    /** The preload's bridge, in the desktop window only. */
    carhire?: Transport<File>;
  }
}

/** A call that failed. The message is in words for the user. */
export class CallError extends Error {
  override readonly name = 'CallError';
  readonly code: CallFailure['code'];

  constructor(failure: CallFailure) {
    super(failure.message);
    this.code = failure.code;
  }
}

const transport: Transport<File> = window.carhire ?? httpTransport;

function replyOf<Reply>(outcome: Outcome<Reply>): Reply {
  if ('failure' in outcome) throw new CallError(outcome.failure);
  return outcome.reply;
}

export interface Saved {
  /** Where the file went, or the download's name. */
  path: string;
  /** Something the user should know about the file, such as that its figures are frozen. */
  notice: string | undefined;
}

function savedOf(outcome: SaveOutcome): Saved | null {
  const path = replyOf(outcome);
  return path === null ? null : { path, notice: outcome.notice };
}

/** The service, in the desktop window and in a browser alike. Every promise rejects with a `CallError`. */
export const client = {
  async call<Name extends PageCallName>(
    name: Name,
    args: ArgsOf<Name>,
    onProgress?: ProgressListener,
  ): Promise<ReplyOf<Name>> {
    return replyOf(await transport.call(name, args, onProgress)) as ReplyOf<Name>;
  },

  /** Imports files that the user chose or dropped. */
  async importFiles(files: File[], onProgress?: ProgressListener, options?: ImportOptions): Promise<ImportResult> {
    return replyOf(await transport.importFiles(importOrder(files), onProgress, options));
  },

  /** Makes a call whose `path` is a file that the user chose or dropped. */
  async callWithFile<Name extends ReadingCallName>(
    name: Name,
    args: WithoutPath<ArgsOf<Name>>,
    file: File,
    onProgress?: ProgressListener,
  ): Promise<ReplyOf<Name>> {
    return replyOf(await transport.callWithFile(name, args, file, onProgress)) as ReplyOf<Name>;
  },

  /**
   * Makes a call that writes a file. Returns null if the user canceled.
   */
  async saveFile<Name extends WritingCallName>(
    name: Name,
    args: WithoutPath<ArgsOf<Name>>,
    fileName: string,
  ): Promise<Saved | null> {
    // A CSV file saved from the window is likely to be opened in Excel, which needs the byte order mark.
    const forExcel = ['export', 'exportDuty', 'exportRun'].includes(name) ? { bom: true } : {};
    return savedOf(await transport.saveFile(name, { ...args, ...forExcel }, fileName));
  },

  /** Like `saveFile`, for a call that writes several files. A browser downloads them as one zip archive. */
  async saveFolder<Name extends FolderCallName>(
    name: Name,
    args: WithoutPath<ArgsOf<Name>>,
    folderName: string,
  ): Promise<Saved | null> {
    return savedOf(await transport.saveFolder(name, args, folderName));
  },

  /**
   * Listens to the desktop's menus, and returns a function that stops listening. Call `setViewMenu` too, or View lists
   * no screens.
   */
  onCommand: commandSource(transport),

  /** Tells the desktop's View menu the screens and the theme. Call it again when either changes. */
  setViewMenu({ screens, theme }: ViewMenu): void {
    transport.setViewMenu({ screens: screens.map(({ name, title, tool }) => ({ name, title, tool })), theme });
  },

  /** Stops the running import, which then rejects with the code `cancelled`. */
  cancel(): void {
    transport.cancel();
  },
};
