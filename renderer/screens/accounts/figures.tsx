// The words and columns that every level of an account shares.

import type { ReactNode } from 'react';
import type { Account, RoadMonthsView } from '../../../service/api/index.ts';
import { Badge } from '../../components/feedback.tsx';
import { type AmountColumn, amountColumn } from '../../components/table/columns.tsx';
import { monthsTitle } from '../../format/calendar.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';

export const SIDES = ['payables', 'receivables'] as const;
export type Side = (typeof SIDES)[number];

/** What each side calls its figures, and where an account keeps its balance. */
export const SIDE_WORDS = {
  payables: { title: 'Payables', paid: 'Paid', balance: 'Open', key: 'openCents' },
  receivables: { title: 'Receivables', paid: 'Received', balance: 'Uncollected', key: 'uncollectedCents' },
} as const;

export function periodOf(months: RoadMonthsView): string {
  return `${months.month ? 'Through' : 'Earned in'} ${monthsTitle(months)}`;
}

/** The claims received that are unanswered, or agreed and not yet paid. */
export function claimsCentsOf({
  unansweredCents,
  agreedCents,
}: Pick<Account, 'unansweredCents' | 'agreedCents'>): number {
  return unansweredCents + agreedCents;
}

export function figure<Row>(
  id: string,
  header: string,
  centsOf: (row: Row) => number,
  strong = false,
): AmountColumn<Row> {
  return amountColumn(id, header, centsOf, { width: 84, strong });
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
