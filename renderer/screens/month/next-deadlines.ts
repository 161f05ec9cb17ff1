import type { Deadline } from '../../../service/api/index.ts';

const MOST_DEADLINES = 5;
const LEAST_OVERDUE = 2;

/** The few that the month has room for. Old work that is overdue must not crowd out what can still be met. */
export function nextDeadlines<Due extends { daysLeft: number }>(earliestFirst: readonly Due[]): Due[] {
  const overdue = earliestFirst.filter(({ daysLeft }) => daysLeft < 0);
  const coming = earliestFirst.slice(overdue.length);
  const room = Math.max(LEAST_OVERDUE, MOST_DEADLINES - coming.length);
  return [...overdue.slice(-room), ...coming].slice(0, MOST_DEADLINES);
}

/** The last day to report the month's hire, while nothing has paid it. No other date of the month has an amount. */
export function paymentDeadline(deadlines: readonly Deadline[]): Deadline | undefined {
  return deadlines.find(({ kind, cents }) => kind === 'month' && cents !== null);
}
