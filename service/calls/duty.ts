import { z } from 'zod';
import type { DutyCalls } from '../api/index.ts';
import { path, text } from '../arguments.ts';
import { checkDuty, exportDuty } from '../duty/check-duty.ts';
import { type Handlers, standalone } from './define.ts';

export const DUTY_CALLS: Handlers<keyof DutyCalls> = {
  duty: standalone(z.strictObject({ path }), checkDuty),
  exportDuty: standalone(z.strictObject({ id: text, path }), exportDuty),
};
