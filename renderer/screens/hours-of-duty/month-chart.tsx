import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { dateOf, duration, MINUTES_PER_DAY, monthOf, monthSpan } from '../../../core/common/time.ts';
import type { DutyMonth, DutyTour } from '../../../service/api/index.ts';
import { Badge } from '../../components/feedback.tsx';
import { minuteAt, monthTitle } from '../../format/calendar.ts';
import { Legend, placeOn, TimeAxis } from './time-axis.tsx';

function Gauge({ label, minutes, limit }: { label: string; minutes: number; limit: number }): ReactNode {
  const isOver = minutes > limit;
  return (
    <div className="duty-gauge">
      <p>
        <span className="muted">{label}</span> <strong>{duration(minutes)}</strong> of {duration(limit)}{' '}
        {isOver && <Badge tone="danger">{duration(minutes - limit)} over</Badge>}
      </p>
      <div className="duty-track" data-over={isOver}>
        <div style={{ width: `${Math.min(100, (100 * minutes) / limit)}%` }} />
      </div>
    </div>
  );
}

interface MonthChartProps {
  totals: DutyMonth;
  tours: DutyTour[];
  chosen: DutyTour;
  onChoose(tour: DutyTour): void;
}

export function MonthChart({ totals, tours, chosen, onChoose }: MonthChartProps): ReactNode {
  const axis = monthSpan(monthOf(minuteAt(`${totals.month}-01`)));
  return (
    <div className="duty-month">
      <div className="duty-gauges inline">
        <Gauge label="Duty and limbo" minutes={totals.totalMinutes} limit={totals.limitMinutes} />
        <Gauge label="Capped limbo" minutes={totals.cappedLimboMinutes} limit={totals.limboLimitMinutes} />
        <Legend />
      </div>
      <TimeAxis
        label={`Tours in ${monthTitle(totals.month)}`}
        axis={axis}
        step={MINUTES_PER_DAY}
        tickAt={(at) => String(dateOf(at).day)}
        tours={tours}
      >
        {tours.map((tour) => {
          const style = placeOn(axis, tour.start, tour.released);
          return (
            style && (
              <span
                key={tour.start}
                className="duty-tour"
                style={style}
                data-chosen={tour === chosen}
                aria-hidden="true"
                onClick={() => onChoose(tour)}
              >
                {tour.problems.length > 0 && <TriangleAlert />}
              </span>
            )
          );
        })}
      </TimeAxis>
    </div>
  );
}
