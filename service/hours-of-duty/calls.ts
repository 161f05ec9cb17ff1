import { z } from 'zod';
import { path, text } from '../runtime/arguments.ts';
import { type Handlers, standalone } from '../runtime/define-call.ts';
import { checkDuty, exportDuty } from './check-duty.ts';
import type { DutyCalls } from './types.ts';

export const DUTY_CALLS: Handlers<DutyCalls> = {
  duty: standalone(z.strictObject({ path }), checkDuty),
  exportDuty: standalone(z.strictObject({ id: text, path }), exportDuty),
};
