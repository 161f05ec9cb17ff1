import '../../components/chart/marks.css';
import type { ReactNode } from 'react';
import type { Span } from '../../../core/common/time.ts';
import { axisTicks } from '../../../core/ddct/axis.ts';
import type { DdctRowView } from '../../../service/api/index.ts';
import { placement, shareOf } from '../../components/chart/viewport.ts';
import type { Column } from '../../components/table/columns.tsx';
import { americanTime, minuteAt } from '../../format/calendar.ts';

export interface Axis {
  start: string;
  end: string;
  today: string;
}

interface BarStyle {
  tone: 'ddct' | 'finding' | 'plain';
  doubtful?: boolean;
  /** It began before the axis, or goes on after it. */
  runsIn?: boolean;
  runsOn?: boolean;
}

function spanOf({ start, end }: { start: string; end: string }): Span {
  return { start: minuteAt(start), end: minuteAt(end) };
}

function Bar({ row, view, style }: { row: DdctRowView; view: Span; style: BarStyle }): ReactNode {
  const { tone, doubtful, runsIn, runsOn } = style;
  const classes = [`bar mark-${tone}`, doubtful && 'mark-doubtful', runsIn && 'runs-in', runsOn && 'runs-on'];
  const name = `${row.mark ?? 'Haulage'}, ${americanTime(row.start)} to ${americanTime(row.end)}${doubtful ? ', unconfirmed' : ''}`;
  return (
    <span
      role="img"
      aria-label={name}
      title={name}
      className={classes.filter(Boolean).join(' ')}
      style={placement(spanOf(row), view)}
    />
  );
}

/** Each row's bar, under one scale in the column's heading. */
export function axisColumn<Row extends DdctRowView>(axis: Axis, styleOf: (row: Row) => BarStyle): Column<Row> {
  const view = spanOf(axis);
  const leftOf = (at: number): { left: string } => ({ left: `${shareOf(at, view) * 100}%` });
  const ticks = axisTicks(view);
  const today = minuteAt(axis.today);
  return {
    id: 'axis',
    header: 'Time',
    kind: 'prose',
    width: 250,
    heading: (
      <div className="ddct-axis">
        {ticks.map(({ at, label }) => (
          <span key={at} className="ddct-tick" style={leftOf(at)}>
            {label}
          </span>
        ))}
      </div>
    ),
    cell: (row) => (
      <div className="ddct-axis">
        {ticks.map(({ at }) => (
          <span key={at} className="ddct-tick" style={leftOf(at)} />
        ))}
        <Bar row={row} view={view} style={styleOf(row)} />
        {today >= view.start && today < view.end && <span className="ddct-today" title="Today" style={leftOf(today)} />}
      </div>
    ),
  };
}
