import { z } from 'zod';
import { destination } from '../files/writers/write-export.ts';
import { path, text } from '../runtime/arguments.ts';
import { standalone } from '../runtime/define-call.ts';
import { checkDuty, exportDuty } from './check-duty.ts';

export const DUTY_CALLS = {
  /** Opens no ledger. `exportDuty` accepts the reply's `id` until the next file is checked. */
  duty: standalone(z.strictObject({ path }), checkDuty),
  exportDuty: standalone(destination.extend({ id: text }), exportDuty),
};
