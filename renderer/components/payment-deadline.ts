import type { Deadline } from '../../service/api/index.ts';

/** The last day to report the month's hire, while nothing has paid it. No other date of the month has an amount. */
export function paymentDeadline(deadlines: readonly Deadline[]): Deadline | undefined {
  return deadlines.find(({ kind, cents }) => kind === 'month' && cents !== null);
}
