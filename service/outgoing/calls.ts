import { z } from 'zod';
import { ANSWER_NAMES } from '../../core/outgoing/form.ts';
import { SEQUENCE_LENGTH } from '../../core/records/sent.ts';
import type { OutgoingCalls } from '../api/index.ts';
import { selection } from '../findings/calls.ts';
import { car, id, month, paging, path, road, text } from '../runtime/arguments.ts';
import { change, type Handlers, query } from '../runtime/define-call.ts';
import { queryWrittenFiles, saveWrittenFile, writeMessageFile } from './files.ts';
import { previewMessages } from './plan.ts';
import { queryOpenReports } from './proposals.ts';

const request = z.strictObject({
  road,
  about: z.union([z.strictObject({ month, selection }), z.strictObject({ car, report: text })]),
  answers: z.record(text, z.partialRecord(z.enum(ANSWER_NAMES), text.optional())).optional(),
  nextNumber: z
    .number()
    .refine((number) => Number.isInteger(number) && number >= 1 && number <= SEQUENCE_LENGTH, {
      error: `A message number runs from 1 to ${SEQUENCE_LENGTH}.`,
    })
    .optional(),
  again: z.boolean().optional(),
});

export type CheckedRequest = z.output<typeof request>;

const destination = { path, keepExisting: z.boolean().optional() };

export const OUTGOING_CALLS: Handlers<keyof OutgoingCalls> = {
  previewMessages: query(request.extend({ limit: paging.limit }), previewMessages),
  writeMessages: change(request.extend({ ...destination, digest: text.optional() }), writeMessageFile),
  writtenFiles: query(z.strictObject({ road, ...paging }), queryWrittenFiles),
  saveWrittenFile: query(z.strictObject({ number: id, ...destination }), saveWrittenFile),
  openReports: query(z.strictObject({ road, car }), queryOpenReports),
};
