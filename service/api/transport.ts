// What the window and its two shells, Electron and `serve`, agree on. The window imports only the types.
import type { ArgsOf, CallFailure, CallWith, ExportArgs, ImportResult, Progress } from './index.ts';

/** How a call ended. Errors lose their fields between processes, so a failure travels as data. */
export type Outcome<Reply = unknown> = { reply: Reply } | { failure: CallFailure };

/** How saving ended: with the path, or null if the user canceled, and anything that the call said about the file. */
export type SaveOutcome = Outcome<string | null> & { notice?: string };

export function noticeIn(reply: unknown): { notice?: string } {
  const { notice } = (reply ?? {}) as { notice?: unknown };
  return typeof notice === 'string' ? { notice } : {};
}

/** What a call sends back: any number of progress updates, then its outcome. */
export type CallEvent = { progress: Progress } | Outcome;

export type ProgressListener = (progress: Progress) => void;

/** A call's arguments as the page gives them: the shell adds the path. It keeps the members of a union apart. */
export type WithoutPath<Args> = Args extends unknown ? Omit<Args, 'path'> : never;

export type ExportRequest = WithoutPath<ExportArgs>;

/** What the desktop's menus ask of the page. `Upload` is the DOM's `File`. */
export type WindowCommand<Upload = never> =
  | { type: 'go'; screen: string }
  | { type: 'theme'; theme: string }
  /** The user has chosen these files, or the folder that holds them. */
  | { type: 'import'; files: Upload[] }
  /** `export` saves what the screen shows. `undo` undoes the last decision, and is not sent while the user is typing. */
  | { type: 'find-car' | 'export' | 'undo' }
  /** The page must reload its data. After a restart, the shell has told the user and the sample is closed. */
  | { type: 'ledger-changed' | 'service-restarted' };

/** A command as the shell sends it. For `choose`, the page opens a file picker and passes an `import` to the screens. */
export type ShellCommand = Exclude<WindowCommand, { type: 'import' }> | { type: 'choose'; what: 'files' | 'folder' };

/** What the desktop's View and Tools menus show of the page. */
export interface ViewMenu {
  screens: readonly { name: string; title: string; tool?: boolean | undefined }[];
  theme: string;
}

/** What the page may say about an import, besides its files. */
export type ImportOptions = Pick<ArgsOf<'import'>, 'review' | 'replaceFiles'>;

/** Leaves out anything else that the page sent, such as a path. The service checks the values. */
export function importOptions(sent: unknown): ImportOptions {
  const { review, replaceFiles } = (sent ?? {}) as ImportOptions;
  return { review, replaceFiles };
}

/** The page's way to the service. */
export interface Transport<Upload> {
  call(name: PageCallName, args: unknown, onProgress?: ProgressListener): Promise<Outcome>;
  importFiles(files: Upload[], onProgress?: ProgressListener, options?: ImportOptions): Promise<Outcome<ImportResult>>;
  callWithFile(name: ReadingCallName, args: unknown, file: Upload, onProgress?: ProgressListener): Promise<Outcome>;
  saveFile(name: WritingCallName, args: unknown, fileName: string): Promise<SaveOutcome>;
  /** The desktop makes a folder of that name where the user says. A browser downloads it as a zip archive. */
  saveFolder(name: FolderCallName, args: unknown, folderName: string): Promise<SaveOutcome>;
  cancel(): void;
  setViewMenu(menu: ViewMenu): void;
  /** The page sets one listener and never removes it. */
  listen(listener: (command: ShellCommand) => void): void;
}

export type PageCallName = CallWith<'open'>;
export type ReadingCallName = CallWith<'reads'>;
export type WritingCallName = CallWith<'writes'>;

/** The writing calls whose `path` may be a folder. */
const FOLDER_CALLS = ['exportStatements', 'issueReclaims', 'exportAnswers'] as const satisfies WritingCallName[];
export type FolderCallName = (typeof FOLDER_CALLS)[number];

export const isFolderCall = (name: unknown): name is FolderCallName => FOLDER_CALLS.some((one) => one === name);

export const CLOSED_TO_PAGE = 'The window cannot make that call.';
export const NOT_A_FILE_NAME = "Give the file's name, with no folder.";

/** A file's own name, with no folder in it on any platform. */
export function isFileName(name: unknown): name is string {
  return typeof name === 'string' && /^(?!\.\.?$)[^/\\\p{Cc}]{1,255}$/u.test(name);
}

export function refusal(message: string): { failure: CallFailure } {
  return { failure: { code: 'invalid', message } };
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // Dialogs and lists add style elements as they open. A style can load nothing from another origin.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Sent with everything that the window loads. */
export const SECURITY_HEADERS: Readonly<Record<string, string>> = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};
