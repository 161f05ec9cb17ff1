import type { ReactNode } from 'react';
import { RECLAIM_STATUSES } from '../../../core/reclaims/reclaim-progress.ts';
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

/** Nothing is outstanding on a reclaim that the other road has not been sent, or that was withdrawn. */
export function outstandingOf({ status, outstandingCents }: ReclaimView): number | null {
  return status === 'draft' || status === 'withdrawn' ? null : outstandingCents;
}

type Spec = Column<ReclaimView>;

function amount(id: string, header: string, centsOf: (reclaim: ReclaimView) => number | null): Spec {
  const cell = (reclaim: ReclaimView): ReactNode =>
    centsOf(reclaim) === null ? <Blank /> : <Money cents={centsOf(reclaim)} />;
  return { id, header, kind: 'number', width: 100, sortBy: centsOf, cell };
}

export const RECLAIM_COLUMNS: Spec[] = [
  { id: 'number', header: 'Number', width: 104, strong: true, sortBy: (row) => row.number, cell: (row) => row.title },
  { id: 'counterparty', header: 'Against', width: 72, sortBy: (row) => row.counterparty },
  {
    id: 'status',
    header: 'Status',
    width: 96,
    sortBy: ({ status }) => RECLAIM_STATUSES.indexOf(status),
    cell: ({ status }) => <StatusBadge status={status} />,
  },
  {
    id: 'months',
    header: 'Hire for',
    kind: 'prose',
    sortBy: (row) => row.firstMonth,
    cell: (row) => (
      <>
        {monthsOf(row) ?? <Blank />}{' '}
        {row.belowThreshold && row.status === 'draft' && <Badge tone="warning">Under the threshold</Badge>}
        {row.deduct && row.outstandingCents > 0 && <Badge tone="info">To deduct</Badge>}
      </>
    ),
  },
  { id: 'items', header: 'Findings', kind: 'number', minor: true, sortBy: (row) => row.itemCount },
  amount('cents', 'Amount', (row) => row.cents),
  { ...amount('paid', 'Received', (row) => row.paidCents || null), minor: true },
  { ...amount('outstanding', 'Outstanding', outstandingOf), strong: true },
  { id: 'sent', header: 'Sent', width: 100, ruled: true, minor: true, sortBy: (row) => row.sentOn },
  {
    id: 'age',
    header: 'Age',
    kind: 'number',
    width: 72,
    sortBy: (row) => row.ageDays,
    cell: ({ ageDays }) => (ageDays === null ? <Blank /> : countOf(ageDays, 'day')),
  },
  {
    id: 'due',
    header: 'Answer due',
    width: 120,
    sortBy: (row) => row.answerDue,
    cell: ({ answerDue }) => (answerDue ? <DueDate date={answerDue} /> : <Blank />),
  },
];

export const RECLAIM_SORTS = RECLAIM_COLUMNS.map(({ id }) => id);
