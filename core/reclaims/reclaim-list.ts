// How the list of reclaims is narrowed by age and ordered, for the screen and its export alike.

import { RECLAIM_STATUSES, type ReclaimStatus } from './reclaim-progress.ts';

interface ListedReclaim {
  number: number;
  counterparty: string;
  status: ReclaimStatus;
  firstMonth: string | null;
  itemCount: number;
  cents: number;
  paidCents: number;
  outstandingCents: number;
  sentOn: string | null;
  ageDays: number | null;
  answerDue: string | null;
}

export function isAged(
  { fromDays, toDays }: { fromDays: number; toDays: number | null },
  { ageDays }: Pick<ListedReclaim, 'ageDays'>,
): boolean {
  return ageDays !== null && ageDays >= fromDays && ageDays <= (toDays ?? Infinity);
}

/** Nothing is outstanding on a reclaim that the other road has not been sent, or that was withdrawn. */
export function outstandingOf({ status, outstandingCents }: ListedReclaim): number | null {
  return status === 'draft' || status === 'withdrawn' ? null : outstandingCents;
}

export const RECLAIM_ORDERS = {
  number: (row) => row.number,
  counterparty: (row) => row.counterparty,
  status: (row) => RECLAIM_STATUSES.indexOf(row.status),
  months: (row) => row.firstMonth,
  items: (row) => row.itemCount,
  cents: (row) => row.cents,
  paid: (row) => row.paidCents || null,
  outstanding: outstandingOf,
  sent: (row) => row.sentOn,
  age: (row) => row.ageDays,
  due: (row) => row.answerDue,
} satisfies Record<string, (row: ListedReclaim) => string | number | null>;

export const RECLAIM_SORTS = Object.keys(RECLAIM_ORDERS) as (keyof typeof RECLAIM_ORDERS)[];
