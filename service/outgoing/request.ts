import { z } from 'zod';
import { ANSWER_NAMES } from '../../core/outgoing/form.ts';
import { SEQUENCE_LENGTH } from '../../core/records/sent.ts';
import { selection } from '../findings/calls.ts';
import { car, month, road, text } from '../runtime/arguments.ts';

export const request = z.strictObject({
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
