import { z } from 'zod';
import { destination } from '../files/writers/write-export.ts';
import { path, text } from '../runtime/arguments.ts';
import { readsFile, standalone, writesFile } from '../runtime/define-call.ts';
import { checkDuty, exportDuty } from './check-duty.ts';

export const DUTY_CALLS = {
  /** Opens no ledger. `exportDuty` accepts the reply's `id` until the next file is checked. */
  duty: readsFile(standalone(z.strictObject({ path }), checkDuty)),
  exportDuty: writesFile(standalone(destination.extend({ id: text }), exportDuty)),
};
