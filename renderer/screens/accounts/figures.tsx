// The columns that every level of an account shares.
import type { ReactNode } from 'react';
import { sum } from '../../../core/common/lists.ts';
import { Badge } from '../../components/feedback.tsx';
import type { ColumnSpec } from '../../components/table/columns.ts';
import { Blank } from '../../components/values.tsx';
import { countOf, formatMoney } from '../../format/numbers.ts';

export type Figure<Row> = ColumnSpec<Row> & { centsOf(row: Row): number };

export function figure<Row>(id: string, header: string, centsOf: (row: Row) => number, strong = false): Figure<Row> {
  const cell = (row: Row): ReactNode => (centsOf(row) === 0 ? <Blank /> : formatMoney(centsOf(row)));
  return { id, header, kind: 'number', width: 84, strong, cell, centsOf, sortBy: centsOf };
}

export function totalsOf<Row>(figures: readonly Figure<Row>[], rows: readonly Row[]): Record<string, string> {
  return Object.fromEntries(figures.map(({ id, centsOf }) => [id, formatMoney(sum(rows, centsOf))]));
}

/** The part of what is due that is in doubt, and the cars that the figures leave out. */
export function Doubts(props: { unconfirmedCents: number; unpricedCars: number; milesUnknownCars: number }): ReactNode {
  const { unconfirmedCents, unpricedCars, milesUnknownCars } = props;
  return (
    <span className="titled inline">
      {unconfirmedCents > 0 && <Badge tone="warning">{formatMoney(unconfirmedCents)} unconfirmed</Badge>}{' '}
      {unpricedCars > 0 && (
        <Badge tone="warning" title="The figures leave these out">
          {countOf(unpricedCars, 'car')} with no rate
        </Badge>
      )}{' '}
      {milesUnknownCars > 0 && (
        <Badge tone="warning" title="What is due may leave their mileage out">
          {countOf(milesUnknownCars, 'car')} with no miles
        </Badge>
      )}
    </span>
  );
}
