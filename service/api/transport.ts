// What the window and its two shells, Electron and `serve`, agree on. The window imports only the types.
import type { CallFailure, CallName, ExportArgs, ImportResult, Progress } from './index.ts';

/** How a call ended. Errors lose their fields between processes, so a failure travels as data. */
export type Outcome<Reply = unknown> = { reply: Reply } | { failure: CallFailure };

/** What a call sends back: any number of progress reports, then its outcome. */
export type CallEvent = { progress: Progress } | Outcome;

export type ProgressListener = (progress: Progress) => void;

/** An export as the page asks for it: the shell decides where it goes. */
export type ExportRequest = Omit<ExportArgs, 'path'>;

/** The page's way to the service. `Upload` is the DOM's `File`. */
export interface Transport<Upload> {
  call(name: PageCallName, args: unknown, onProgress?: ProgressListener): Promise<Outcome>;
  importFiles(files: Upload[], onProgress?: ProgressListener): Promise<Outcome<ImportResult>>;
  saveExport(args: ExportRequest, fileName: string): Promise<Outcome<string | null>>;
  cancel(): void;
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
  log: true,
  payables: true,
  receivables: true,
  findings: true,
  timeline: true,
  findCars: true,
  export: false,
} as const satisfies Record<CallName, boolean>;

export type PageCallName = { [Name in CallName]: (typeof OPEN_TO_PAGE)[Name] extends true ? Name : never }[CallName];

export function isPageCall(name: unknown): name is PageCallName {
  return typeof name === 'string' && OPEN_TO_PAGE[name as CallName] === true;
}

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
