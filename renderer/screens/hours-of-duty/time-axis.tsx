import type { CSSProperties, ReactNode } from 'react';
import { type Minute, overlap, type Span } from '../../../core/common/time.ts';
import type { Period } from '../../../core/hours-of-duty/tour.ts';
import type { DutyTour } from '../../../service/api/index.ts';
import { minuteAt, shortTime } from '../../format/calendar.ts';

const STATUS_TITLES: Record<Period['status'], string> = {
  'on-duty': 'On duty',
  limbo: 'Limbo',
  'interim-release': 'Interim release',
};

/** Where a span of time falls on an axis, or null when it is off it. */
export function placeOn(axis: Span, start: string, end: string): CSSProperties | null {
  const part = overlap(axis, { start: minuteAt(start), end: minuteAt(end) });
  const percent = (minutes: number): string => `${(100 * minutes) / (axis.end - axis.start)}%`;
  return part && { left: percent(part.start - axis.start), width: percent(part.end - part.start) };
}

interface TimeAxisProps {
  label: string;
  axis: Span;
  /** The minutes from one tick to the next. The axis is a whole number of them. */
  step: number;
  tickAt(at: Minute): string;
  tours: DutyTour[];
  children?: ReactNode;
}

/** Tours as bars along a time axis. The tables beside it give the same figures to the keyboard and a screen reader. */
export function TimeAxis({ label, axis, step, tickAt, tours, children }: TimeAxisProps): ReactNode {
  const ticks = Array.from({ length: (axis.end - axis.start) / step }, (_, index) => axis.start + index * step);
  return (
    <div className="duty-axis" role="img" aria-label={label}>
      {ticks.map((at) => (
        <span key={at} className="duty-tick muted">
          {tickAt(at)}
        </span>
      ))}
      {tours
        .flatMap(({ periods }) => periods)
        .map(({ start, end, status }) => {
          const style = placeOn(axis, start, end);
          const title = `${STATUS_TITLES[status]}, ${shortTime(start)} to ${shortTime(end)}`;
          return style && <span key={start} className={`duty-bar duty-${status}`} style={style} title={title} />;
        })}
      {children}
    </div>
  );
}

export function Legend(): ReactNode {
  return (
    <ul className="duty-legend inline caption push">
      {Object.entries(STATUS_TITLES).map(([status, title]) => (
        <li key={status} className="inline">
          <span className={`duty-swatch duty-${status}`} />
          {title}
        </li>
      ))}
    </ul>
  );
}
