import { z } from 'zod';
import { HIRE_SORTS } from '../../db/results/hire.ts';
import type { CarCalls, HireCalls } from '../api/index.ts';
import { findCars } from '../cars/cars.ts';
import { queryTimeline } from '../cars/timeline.ts';
import { car, month, paging, roadMonth, sorting, text } from '../runtime/arguments.ts';
import { type Handlers, query } from '../runtime/define-call.ts';
import { queryHire } from './hire.ts';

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

export const HIRE_CALLS: Handlers<keyof HireCalls | keyof CarCalls> = {
  payables: query(hireArgs, (ledger, args, task) => queryHire(ledger, 'payables', args, task)),
  receivables: query(hireArgs, (ledger, args, task) => queryHire(ledger, 'receivables', args, task)),
  timeline: query(z.strictObject({ car, month, replay: z.boolean().optional() }), queryTimeline),
  findCars: query(z.strictObject({ text }), findCars),
};
