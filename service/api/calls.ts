import { BACKUP_CALLS } from '../backup/calls.ts';
import { CAR_CALLS } from '../cars/calls.ts';
import { CLAIM_CALLS } from '../claims/calls.ts';
import { CLOSING_CALLS } from '../closings/calls.ts';
import { DDCT_CALLS } from '../ddct/calls.ts';
import { EXPORT_CALLS } from '../exports/calls.ts';
import { FINDING_CALLS } from '../findings/calls.ts';
import { HIRE_CALLS } from '../hire/calls.ts';
import { DUTY_CALLS } from '../hours-of-duty/calls.ts';
import { IMPORT_CALLS } from '../imports/calls.ts';
import { MAPPING_CALLS } from '../imports/mappings/calls.ts';
import { INSPECT_CALLS } from '../inspect/calls.ts';
import { LEDGER_CALLS } from '../ledger/calls.ts';
import { LETTER_CALLS } from '../letters/calls.ts';
import { MONTH_CALLS } from '../month-close/calls.ts';
import { ON_LINE_CALLS } from '../on-line/calls.ts';
import { OUTGOING_CALLS } from '../outgoing/calls.ts';
import { RECLAIM_CALLS } from '../reclaims/calls.ts';
import type { Access } from '../runtime/define-call.ts';
import { SEARCH_CALLS } from '../search/calls.ts';
import { SETTINGS_CALLS } from '../settings/calls.ts';
import { SETTLEMENT_CALLS } from '../settlement/calls.ts';
import { TABLE_CALLS } from '../tables/calls.ts';
import { TREND_CALLS } from '../trends/calls.ts';

/** Every call that the service takes. Arguments and replies are plain JSON. */
export const CALLS = {
  ...LEDGER_CALLS,
  ...BACKUP_CALLS,
  ...IMPORT_CALLS,
  ...INSPECT_CALLS,
  ...MAPPING_CALLS,
  ...TABLE_CALLS,
  ...SETTINGS_CALLS,
  ...HIRE_CALLS,
  ...CAR_CALLS,
  ...ON_LINE_CALLS,
  ...SEARCH_CALLS,
  ...DDCT_CALLS,
  ...FINDING_CALLS,
  ...RECLAIM_CALLS,
  ...CLAIM_CALLS,
  ...LETTER_CALLS,
  ...DUTY_CALLS,
  ...CLOSING_CALLS,
  ...MONTH_CALLS,
  ...SETTLEMENT_CALLS,
  ...OUTGOING_CALLS,
  ...TREND_CALLS,
  ...EXPORT_CALLS,
} satisfies Record<string, { access: Access }>;
