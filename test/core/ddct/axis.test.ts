import { expect, test } from 'vitest';
import { parseTime } from '../../../core/common/time.ts';
import { axisTicks } from '../../../core/ddct/axis.ts';

test.each([
  ['2026-03-01', '2026-04-01', 'Mar 1|8|15|22'],
  ['2026-03-01', '2026-05-01', 'Mar 1|15|29|Apr 12'],
  ['2026-01-01', '2027-01-01', 'Jan|Mar|May|Jul|Sep|Nov'],
  ['2025-07-01', '2026-07-01', 'Jul ’25|Nov ’25|Mar ’26'],
])('the axis from %s to %s', (start, end, labels) => {
  expect(axisTicks({ start: parseTime(start), end: parseTime(end) }).map(({ label }) => label)).toEqual(
    labels.split('|'),
  );
});
