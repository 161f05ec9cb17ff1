import { z } from 'zod';
import type { DutyCalls } from '../api/index.ts';
import { path, text } from '../runtime/arguments.ts';
import { type Handlers, standalone } from '../runtime/define-call.ts';
import { checkDuty, exportDuty } from './check-duty.ts';

export const DUTY_CALLS: Handlers<keyof DutyCalls> = {
  duty: standalone(z.strictObject({ path }), checkDuty),
  exportDuty: standalone(z.strictObject({ id: text, path }), exportDuty),
};
