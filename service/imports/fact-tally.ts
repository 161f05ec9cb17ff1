import { type Month, monthOf } from '../../core/common/time.ts';
import { storageMonth } from '../../core/history/window.ts';
import { runMonthOf } from '../../core/liability/on-hand.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import { isRemoval } from '../../core/tables/effective-rows.ts';
import type { Covered } from '../../db/imports/coverage.ts';

/** The months and roads that a file's records are about. */
export interface FactTally {
  recordsByMonth: Map<Month, number>;
  covered: Map<string, Covered>;
}

export function emptyTally(): FactTally {
  return { recordsByMonth: new Map(), covered: new Map() };
}

function coveredBy(fact: CarFact): Covered | null {
  if (fact.kind === 'mileage') return { subject: 'mileage', month: fact.month, road: fact.road };
  if (fact.kind === 'claimed') return { subject: 'claims', month: fact.month, road: fact.road };
  if (fact.kind === 'statement' && fact.type === 'reclaim')
    return { subject: 'claims', month: fact.month, road: fact.party ?? '' };
  if (fact.kind !== 'advice' || fact.code !== 'H') return null;
  const month = runMonthOf(fact);
  return month === null ? null : { subject: 'onHandRuns', month, road: fact.to };
}

function countRecords({ recordsByMonth }: FactTally, month: Month, count: number): void {
  recordsByMonth.set(month, (recordsByMonth.get(month) ?? 0) + count);
}

/** Buffers the facts of one record, and counts it by its first. */
export function takeRecord(
  tally: FactTally,
  buffer: { add(fact: CarFact, month: Month): void },
  fact: CarFact,
  more: readonly CarFact[],
): void {
  const month = storageMonth(fact);
  buffer.add(fact, month);
  for (const other of more) buffer.add(other, storageMonth(other));
  if (isRemoval(fact)) return;
  // An on-hand advice repeats a time that may be years old.
  countRecords(
    tally,
    fact.kind === 'advice' && fact.code === 'H' ? Math.max(month, monthOf(fact.sentAt) - 1) : month,
    1,
  );
  const covered = coveredBy(fact);
  if (covered) tally.covered.set(`${covered.subject}|${covered.month}|${covered.road}`, covered);
}

export function addTally(tally: FactTally, other: FactTally): void {
  for (const [month, count] of other.recordsByMonth) countRecords(tally, month, count);
  for (const [key, covered] of other.covered) tally.covered.set(key, covered);
}
