import type { ReactNode } from 'react';
import { Bar, BarChart, XAxis, YAxis } from 'recharts';
import { formatMoney } from '../../format/numbers.ts';

/** As month.css sets it. */
const BAR_PITCH = 24;

export interface BarRow {
  label: string;
  cents: number | null;
  /** The amount leaves out something that has no rate, or mileage that is unknown. */
  partial?: boolean;
  href: string;
}

/** Ranked bars. Each shows its name and its figure, as a link to the rows behind it. */
export function BarList({ rows, color }: { rows: BarRow[]; color: string }): ReactNode {
  return (
    <div className="bar-list">
      <div aria-hidden="true">
        <BarChart
          responsive
          width="100%"
          height={rows.length * BAR_PITCH}
          layout="vertical"
          data={rows}
          barSize={BAR_PITCH - 4}
          margin={{ top: 0, right: 0, bottom: 0, left: 0 }}
          accessibilityLayer={false}
        >
          <XAxis type="number" hide domain={[0, 'dataMax']} />
          <YAxis type="category" dataKey="label" hide />
          <Bar dataKey="cents" fill={color} radius={4} isAnimationActive={false} />
        </BarChart>
      </div>
      <ul>
        {rows.map(({ label, cents, partial, href }) => {
          const figure = `${formatMoney(cents)}${partial && cents !== null ? ' (partial)' : ''}`;
          return (
            <li key={label}>
              <a className="inline" href={href} aria-label={`${label}: ${figure}`}>
                <span className="clipped" title={label}>
                  {label}
                </span>{' '}
                <span className="numeric">{figure}</span>
              </a>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
