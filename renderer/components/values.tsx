import type { ReactNode } from 'react';
import { hrefTo } from '../client/routing/navigation.ts';
import { formatCount, formatMoney } from '../format/numbers.ts';
import { Badge } from './feedback.tsx';
import type { ColumnSpec } from './table/columns.ts';

export function Money({ cents }: { cents: number | null }): ReactNode {
  if (cents === null) return <Badge tone="warning">{formatMoney(null)}</Badge>;
  return <span className={cents === 0 ? 'muted' : undefined}>{formatMoney(cents)}</span>;
}

/** A count, or a dash for none. */
export function Count({ of }: { of: number }): ReactNode {
  return of > 0 ? formatCount(of) : <Blank />;
}

/** For a column that shows the value that it sorts by. */
export function sortedValue<Row>(read: (row: Row) => string | number | null): Pick<ColumnSpec<Row>, 'cell' | 'sortBy'> {
  const show = (value: string | number | null): ReactNode => (typeof value === 'number' ? formatCount(value) : value);
  return { sortBy: read, cell: (row) => show(read(row)) ?? <Blank /> };
}

/** An empty cell. */
export function Blank(): ReactNode {
  return <span className="muted">–</span>;
}

/** Left out of the tab order: it appears in table rows, which the arrow keys reach. */
export function CarLink({ car }: { car: string }): ReactNode {
  return (
    <a href={hrefTo('car', { car })} tabIndex={-1}>
      {car}
    </a>
  );
}
