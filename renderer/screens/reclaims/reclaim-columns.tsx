import type { ReactNode } from 'react';
import { RECLAIM_ORDERS } from '../../../core/reclaims/reclaim-list.ts';
import type { ReclaimView } from '../../../service/api/index.ts';
import { DueDate } from '../../components/due-date.tsx';
import { Badge } from '../../components/feedback.tsx';
import { StatusBadge } from '../../components/reclaim-status.tsx';
import type { Column } from '../../components/table/columns.tsx';
import { Blank, Money } from '../../components/values.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf } from '../../format/numbers.ts';

export function monthsOf({ firstMonth, lastMonth }: ReclaimView): string | null {
  if (!firstMonth || !lastMonth) return null;
  return firstMonth === lastMonth ? monthTitle(firstMonth) : `${monthTitle(firstMonth)} to ${monthTitle(lastMonth)}`;
}

type Spec = Column<ReclaimView>;

function amount(id: string, header: string, centsOf: (reclaim: ReclaimView) => number | null): Spec {
  const cell = (reclaim: ReclaimView): ReactNode =>
    centsOf(reclaim) === null ? <Blank /> : <Money cents={centsOf(reclaim)} />;
  return { id, header, kind: 'number', width: 100, sortBy: centsOf, cell };
}

export const RECLAIM_COLUMNS: Spec[] = [
  { id: 'number', header: 'Number', width: 104, strong: true, sortBy: RECLAIM_ORDERS.number, cell: (row) => row.title },
  { id: 'counterparty', header: 'Against', width: 72, sortBy: RECLAIM_ORDERS.counterparty },
  {
    id: 'status',
    header: 'Status',
    width: 96,
    sortBy: RECLAIM_ORDERS.status,
    cell: ({ status }) => <StatusBadge status={status} />,
  },
  {
    id: 'months',
    header: 'Hire for',
    kind: 'prose',
    sortBy: RECLAIM_ORDERS.months,
    cell: (row) => (
      <>
        {monthsOf(row) ?? <Blank />}{' '}
        {row.belowThreshold && row.status === 'draft' && <Badge tone="warning">Under the threshold</Badge>}
        {row.deduct && row.outstandingCents > 0 && <Badge tone="info">To deduct</Badge>}
      </>
    ),
  },
  { id: 'items', header: 'Findings', kind: 'number', minor: true, sortBy: RECLAIM_ORDERS.items },
  amount('cents', 'Amount', RECLAIM_ORDERS.cents),
  { ...amount('paid', 'Received', RECLAIM_ORDERS.paid), minor: true },
  { ...amount('outstanding', 'Outstanding', RECLAIM_ORDERS.outstanding), strong: true },
  { id: 'sent', header: 'Sent', width: 100, ruled: true, minor: true, sortBy: RECLAIM_ORDERS.sent },
  {
    id: 'age',
    header: 'Age',
    spare: true,
    kind: 'number',
    width: 72,
    sortBy: RECLAIM_ORDERS.age,
    cell: ({ ageDays }) => (ageDays === null ? <Blank /> : countOf(ageDays, 'day')),
  },
  {
    id: 'due',
    header: 'Answer due',
    width: 120,
    sortBy: RECLAIM_ORDERS.due,
    cell: ({ answerDue }) => (answerDue ? <DueDate date={answerDue} /> : <Blank />),
  },
];
