import type { CallName } from '../api/index.ts';
import type { Handlers } from './define.ts';
import { DUTY_CALLS } from './duty.ts';
import { FINDING_CALLS } from './findings.ts';
import { HIRE_CALLS } from './hire.ts';
import { IMPORT_CALLS } from './imports.ts';
import { INSPECT_CALLS } from './inspect.ts';
import { LEDGER_CALLS } from './ledger.ts';
import { MAPPING_CALLS } from './mappings.ts';
import { MONTH_CALLS } from './month.ts';
import { OUTGOING_CALLS } from './outgoing.ts';
import { REPORT_CALLS } from './reports.ts';
import { SETTINGS_CALLS } from './settings.ts';
import { TABLE_CALLS } from './tables.ts';

export const CALLS: Handlers<CallName> = {
  ...LEDGER_CALLS,
  ...IMPORT_CALLS,
  ...INSPECT_CALLS,
  ...MAPPING_CALLS,
  ...TABLE_CALLS,
  ...SETTINGS_CALLS,
  ...HIRE_CALLS,
  ...FINDING_CALLS,
  ...DUTY_CALLS,
  ...MONTH_CALLS,
  ...OUTGOING_CALLS,
  ...REPORT_CALLS,
};
