import { query } from '../runtime/define-call.ts';
import { onLineArgs, withCarsOnLine } from './on-line.ts';
import type { OnLineReply } from './types.ts';

export const ON_LINE_CALLS = {
  carsOnLine: query(onLineArgs, (ledger, args, task) =>
    withCarsOnLine(ledger, args, task, ({ summary, cars }): OnLineReply => ({ ...summary, cars: [...cars(args)] })),
  ),
};
