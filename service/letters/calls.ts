import { z } from 'zod';
import { road } from '../runtime/arguments.ts';
import { query } from '../runtime/define-call.ts';
import { missingDetails } from './letterhead.ts';

export const LETTER_CALLS = {
  /** What letters to `marks` that ask for no payment would lack. */
  missingAddresses: query(z.strictObject({ road, marks: z.array(road) }), (ledger, args) =>
    missingDetails(ledger, args.road, args.marks, false),
  ),
};
