import { query } from '../runtime/define-call.ts';
import { adjustmentsArgs, queryAdjustments } from './closings.ts';

export const CLOSING_CALLS = { adjustments: query(adjustmentsArgs, queryAdjustments) };
