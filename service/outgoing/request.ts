import { z } from 'zod';
import { ANSWER_NAMES } from '../../core/outgoing/form.ts';
import { SEQUENCE_LENGTH } from '../../core/records/sent.ts';
import { queueMonths, selection } from '../findings/selection.ts';
import { car, road, text } from '../runtime/arguments.ts';

export const request = z.strictObject({
  road,
  /** Some findings of a month or of several, or one event report by the id that `openReports` gives. */
  about: z.union([
    z.strictObject({ ...queueMonths, selection }).omit({ road: true }),
    z.strictObject({ car, report: text }),
  ]),
  /** Keyed by the id of the finding or event report. */
  answers: z.record(text, z.partialRecord(z.enum(ANSWER_NAMES), text.optional())).optional(),
  /** The first message's number. By default it follows the highest one known. */
  nextNumber: z
    .number()
    .refine((number) => Number.isInteger(number) && number >= 1 && number <= SEQUENCE_LENGTH, {
      error: `A message number runs from 1 to ${SEQUENCE_LENGTH}.`,
    })
    .optional(),
  /** Also write what has been written or sent before. */
  again: z.boolean().optional(),
});

export type CheckedRequest = z.output<typeof request>;
