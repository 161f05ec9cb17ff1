import type { ArgsOf, CallFailure, ImportResult, ReplyOf } from '../../service/api/index.ts';
import type { ExportRequest, Outcome, PageCallName, ProgressListener, Transport } from '../../service/api/transport.ts';
import { httpTransport } from './http.ts';

export type { PageCallName };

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
  async importFiles(files: File[], onProgress?: ProgressListener): Promise<ImportResult> {
    return replyOf(await transport.importFiles([...files], onProgress));
  },

  /** Gives the path saved to, or the name of the download; null if the user cancelled. */
  async saveExport(args: ExportRequest, fileName: string): Promise<string | null> {
    return replyOf(await transport.saveExport(args, fileName));
  },

  /** Stops the running import, which then rejects with the code `cancelled`. */
  cancel(): void {
    transport.cancel();
  },
};
