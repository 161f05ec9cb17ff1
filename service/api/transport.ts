// What the window and its two shells, Electron and `serve`, agree on. The window imports only the types.
import type { CallFailure, CallName, ExportArgs, ImportResult, Progress } from './index.ts';

/** How a call ended. Errors lose their fields between processes, so a failure travels as data. */
export type Outcome<Reply = unknown> = { reply: Reply } | { failure: CallFailure };

/** What a call sends back: any number of progress reports, then its outcome. */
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
  /** `export` is of what the screen shows; `undo` is of the last decision, and is not sent while typing. */
  | { type: 'find-car' | 'export' | 'undo' }
  /** Nothing that the page holds is still true. After a restart the user has been told, and the sample is closed. */
  | { type: 'ledger-changed' | 'service-restarted' };

/** As the shell sends it: the page's client answers `choose` with a picker, and gives the screens an `import`. */
export type ShellCommand = Exclude<WindowCommand, { type: 'import' }> | { type: 'choose'; what: 'files' | 'folder' };

/** What the desktop's View and Tools menus show of the page. */
export interface ViewMenu {
  screens: readonly { name: string; title: string; tool?: boolean | undefined }[];
  theme: string;
}

/** The page's way to the service. */
export interface Transport<Upload> {
  call(name: PageCallName, args: unknown, onProgress?: ProgressListener): Promise<Outcome>;
  importFiles(files: Upload[], onProgress?: ProgressListener): Promise<Outcome<ImportResult>>;
  callWithFile(name: ReadingCallName, args: unknown, file: Upload, onProgress?: ProgressListener): Promise<Outcome>;
  saveFile(name: WritingCallName, args: unknown, fileName: string): Promise<Outcome<string | null>>;
  cancel(): void;
  setViewMenu(menu: ViewMenu): void;
  /** There is one listener, for the page's life. */
  listen(listener: (command: ShellCommand) => void): void;
}

/** A call that takes a file path is closed to the page. Every call is listed, so a new one needs a decision. */
const OPEN_TO_PAGE = {
  status: true,
  chooseRoad: true,
  showSample: true,
  import: false,
  imports: true,
  problems: true,
  removeImport: true,
  rebuild: true,
  sourceLines: true,
  inspect: false,
  inspectSource: true,
  feeds: true,
  inspectedMessages: true,
  inspectedRecords: true,
  inspectedProblems: true,
  recordOnLine: true,
  nextFault: true,
  importHistory: true,
  mappings: true,
  saveMapping: true,
  deleteMapping: true,
  exportMapping: false,
  loadMapping: false,
  previewFile: false,
  importFile: false,
  tableRows: true,
  editTable: true,
  settings: true,
  saveSettings: true,
  log: true,
  verify: true,
  backup: false,
  restore: false,
  payables: true,
  receivables: true,
  findings: true,
  finding: true,
  decide: true,
  undoDecision: true,
  reclaims: true,
  reclaim: true,
  gather: true,
  updateDraft: true,
  advanceReclaim: true,
  undoReclaimStep: true,
  previewMessages: true,
  writeMessages: false,
  writtenFiles: true,
  saveWrittenFile: false,
  openReports: true,
  summary: true,
  trend: true,
  closingWarnings: true,
  closeMonth: true,
  reopenMonth: true,
  signOff: true,
  adjustments: true,
  duty: false,
  exportDuty: false,
  timeline: true,
  findCars: true,
  export: false,
} as const satisfies Record<CallName, boolean>;

export type PageCallName = { [Name in CallName]: (typeof OPEN_TO_PAGE)[Name] extends true ? Name : never }[CallName];

export function isPageCall(name: unknown): name is PageCallName {
  return typeof name === 'string' && OPEN_TO_PAGE[name as CallName] === true;
}

/** Calls whose `path` is one file that the user chose. The page makes them with `callWithFile`. */
const READING_CALLS = ['restore', 'previewFile', 'importFile', 'loadMapping', 'inspect', 'duty'] as const;

/** Calls whose `path` is a file to write, which the shell chooses. */
const WRITING_CALLS = ['export', 'backup', 'writeMessages', 'saveWrittenFile', 'exportMapping', 'exportDuty'] as const;

export type ReadingCallName = Extract<CallName, (typeof READING_CALLS)[number]>;
export type WritingCallName = Extract<CallName, (typeof WRITING_CALLS)[number]>;

export function isReadingCall(name: unknown): name is ReadingCallName {
  return READING_CALLS.some((listed) => listed === name);
}

export function isWritingCall(name: unknown): name is WritingCallName {
  return WRITING_CALLS.some((listed) => listed === name);
}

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
