import { z } from 'zod';
import { path, text } from '../runtime/arguments.ts';
import { standalone } from '../runtime/define-call.ts';
import { checkDuty, exportDuty } from './check-duty.ts';

export const DUTY_CALLS = {
  /** Opens no ledger. `id` serves `exportDuty` until the next file is checked. */
  duty: standalone(z.strictObject({ path }), checkDuty),
  /** The format follows the ending of `path`. */
  exportDuty: standalone(z.strictObject({ id: text, path }), exportDuty),
};
