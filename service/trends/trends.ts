import { z } from 'zod';
import { rangeView, withRange } from '../results/ranges.ts';
import { roadMonths } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { findingTrends } from './findings.ts';
import { hireTrends } from './hire.ts';
import type { TrendsReply } from './types.ts';

export const trendsArgs = z.strictObject({
  ...roadMonths,
  /** Which findings are counted. Either way, the dollars are those of the live ones. */
  state: z.enum(['all', 'live']).default('all'),
});

export function queryTrends(ledger: Ledger, args: z.output<typeof trendsArgs>, task: Task): Promise<TrendsReply> {
  return withRange(ledger, args, task, (stored) => ({
    ...rangeView(args),
    hire: hireTrends(ledger, stored),
    findings: findingTrends(ledger, stored, args.state),
  }));
}
