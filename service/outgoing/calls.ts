import { z } from 'zod';
import { car, paging, road } from '../runtime/arguments.ts';
import { change, query, writesFile } from '../runtime/define-call.ts';
import * as files from './files.ts';
import { previewMessages } from './plan.ts';
import { queryOpenReports } from './proposals.ts';
import { request } from './request.ts';

export const OUTGOING_CALLS = {
  previewMessages: query(request.extend({ limit: paging.limit }), previewMessages),
  /** Writes the file and keeps it in the ledger, or does neither. Refused if it would differ from the preview with `digest`. */
  writeMessages: writesFile(change(files.writeMessagesArgs, files.writeMessageFile)),
  /** Newest first. */
  writtenFiles: query(z.strictObject({ road, ...paging }), files.queryWrittenFiles),
  /** Saves another copy of a file that was written earlier. */
  saveWrittenFile: writesFile(query(files.saveWrittenFileArgs, files.saveWrittenFile)),
  /** The road's event reports of a car whose 120 hours may not have ended, by time. */
  openReports: query(z.strictObject({ road, car }), queryOpenReports),
};
