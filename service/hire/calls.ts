import { query } from '../runtime/define-call.ts';
import { hireArgs, queryHire } from './hire.ts';

export const HIRE_CALLS = {
  payables: query(hireArgs, (ledger, args, task) => queryHire(ledger, 'payables', args, task)),
  receivables: query(hireArgs, (ledger, args, task) => queryHire(ledger, 'receivables', args, task)),
};
