import { listed } from '../common/words.ts';

const LINES_TO_NAME = 10;

export const CAUTION =
  'This check follows a 2009 hours-of-service guide. It is an audit aid, not a certified record-keeping system.';

export const TOUR_TITLES = {
  duty: 'Duty tour',
  deadhead: 'Separate deadhead',
  activity: 'Other activity',
  'call-and-release': 'Call and release',
};

export const PROBLEM_TITLES = {
  'excess-service': 'Excess service',
  'short-rest': 'Short rest',
  'monthly-limit': 'Monthly limit',
  'limbo-limit': 'Limbo limit',
  'consecutive-days': 'Consecutive days',
  'location-gap': 'Location gap',
  'missing-comment': 'Missing comment',
  overlap: 'Overlap',
};

/** `line 4`, `lines 4 and 9`. Line 0 stands for rows outside the sheet that was read. */
export function formatLines(lines: readonly number[]): string {
  const names = lines.slice(0, LINES_TO_NAME).map((line) => (line === 0 ? 'of another sheet' : String(line)));
  const rest = lines.length > LINES_TO_NAME ? [`${lines.length - LINES_TO_NAME} more`] : [];
  return `${lines.length === 1 && lines[0] !== 0 ? 'line' : 'lines'} ${listed([...names, ...rest])}`;
}
