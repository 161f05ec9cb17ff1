import { z } from 'zod';
import { car, id, paging, path, road, text } from '../runtime/arguments.ts';
import { change, type Handlers, query } from '../runtime/define-call.ts';
import { queryWrittenFiles, saveWrittenFile, writeMessageFile } from './files.ts';
import { previewMessages } from './plan.ts';
import { queryOpenReports } from './proposals.ts';
import { request } from './request.ts';
import type { OutgoingCalls } from './types.ts';

const destination = { path, keepExisting: z.boolean().optional() };

export const OUTGOING_CALLS: Handlers<OutgoingCalls> = {
  previewMessages: query(request.extend({ limit: paging.limit }), previewMessages),
  writeMessages: change(request.extend({ ...destination, digest: text.optional() }), writeMessageFile),
  writtenFiles: query(z.strictObject({ road, ...paging }), queryWrittenFiles),
  saveWrittenFile: query(z.strictObject({ number: id, ...destination }), saveWrittenFile),
  openReports: query(z.strictObject({ road, car }), queryOpenReports),
};
