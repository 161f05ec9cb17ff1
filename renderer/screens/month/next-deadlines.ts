const MOST_DEADLINES = 5;
const LEAST_OVERDUE = 2;

/** The few that the month has room for. Old work that is overdue must not crowd out what can still be met. */
export function nextDeadlines<Due extends { daysLeft: number }>(earliestFirst: readonly Due[]): Due[] {
  const overdue = earliestFirst.filter(({ daysLeft }) => daysLeft < 0);
  const coming = earliestFirst.slice(overdue.length);
  const room = Math.max(LEAST_OVERDUE, MOST_DEADLINES - coming.length);
  return [...overdue.slice(-room), ...coming].slice(0, MOST_DEADLINES);
}
