import type { ReactNode } from 'react';
import { monthTitle } from '../../format/calendar.ts';

/** `Mar`, or `Mar ’26` for the first month and for each January. */
export function MonthHeading({
  month,
  isFirst,
  children,
}: {
  month: string;
  isFirst: boolean;
  children?: ReactNode;
}): ReactNode {
  return (
    <th scope="col" className="chart-month">
      <span className="visually-hidden">{monthTitle(month)}</span>
      <span aria-hidden="true">
        {monthTitle(month).slice(0, 3)}
        {(isFirst || month.endsWith('-01')) && ` ’${month.slice(2, 4)}`}
      </span>
      {children}
    </th>
  );
}
