import { hoursIn, type Span } from '../common/time.ts';
import { periodAt, periodsWithin } from './periods.ts';
import type { Period, Timeline } from './timeline.ts';

/** A span over which each of two timelines has one period, or has not begun. */
export interface Segment extends Span {
  first: Period | null;
  second: Period | null;
}

/** Splits two timelines into matching segments, leaving out those with no car hire hour. */
export function sideBySide(first: Timeline, second: Timeline, span: Span): Segment[] {
  const starts = [...periodsWithin(first, span), ...periodsWithin(second, span)].map((period) => period.start);
  const cuts = [...new Set(starts)].sort((a, b) => a - b);
  return cuts
    .map((start, index) => ({
      start,
      end: cuts[index + 1] ?? span.end,
      first: periodAt(first, start),
      second: periodAt(second, start),
    }))
    .filter((segment) => hoursIn(segment) > 0);
}
