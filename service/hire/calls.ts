import { z } from 'zod';
import { HIRE_SORTS } from '../../db/results/hire.ts';
import { paging, roadMonth, sorting, text } from '../runtime/arguments.ts';
import { type Handlers, query } from '../runtime/define-call.ts';
import { queryHire } from './hire.ts';
import type { HireCalls } from './types.ts';

const hireArgs = z.strictObject({
  ...roadMonth,
  ...paging,
  ...sorting(HIRE_SORTS),
  party: text.optional(),
  search: text.optional(),
  unpricedOnly: z.boolean().optional(),
  compare: z.boolean().optional(),
  differingOnly: z.boolean().optional(),
  current: z.boolean().optional(),
});

export const HIRE_CALLS: Handlers<HireCalls> = {
  payables: query(hireArgs, (ledger, args, task) => queryHire(ledger, 'payables', args, task)),
  receivables: query(hireArgs, (ledger, args, task) => queryHire(ledger, 'receivables', args, task)),
};
