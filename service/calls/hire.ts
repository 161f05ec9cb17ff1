import { z } from 'zod';
import { HIRE_SORTS } from '../../db/hire.ts';
import type { CarCalls, HireCalls } from '../api/index.ts';
import { book, car, month, paging, sorting, text } from '../arguments.ts';
import { findCars } from '../queries/cars.ts';
import { queryHire } from '../queries/hire.ts';
import { queryTimeline } from '../queries/timeline.ts';
import { type Handlers, query } from './define.ts';

const hireArgs = z.strictObject({
  ...book,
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
