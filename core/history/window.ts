// A month's results need only part of a car's history, so a ledger does not slow down over the years. Facts are stored
// by month, and a month is computed from enough months on each side to include several plain interchanges.

import { putInOrder, runsOf } from '../common/lists.ts';
import { isRailroad } from '../common/marks.ts';
import { MINUTES_PER_DAY, type Minute, type Month, monthOf, monthStart } from '../common/time.ts';
import type { CarFact } from '../records/car-facts.ts';
import type { Advice } from '../records/facts.ts';
import { CAR_TABLES } from '../tables/definitions/index.ts';

/**
 * One resets custody and load status. The Rule 5 edits look two roads away, and a misdated report may affect one more.
 * Free time and Rule 22 need a whole time on line, however long, and that lies between two of them.
 */
const PLAIN_INTERCHANGES_NEEDED = 4;
/** A record sent within this of its own time is covered by the month that is always taken on either side. */
const USUAL_DELAY_MINUTES = 20 * MINUTES_PER_DAY;
const FOREVER: Month = 1_000_000;

/** Months, both ends included. */
interface MonthRange {
  first: Month;
  last: Month;
}

/** Summarizes one car's records for one month. The range is the months that those records refer to. */
export interface MonthRecords extends MonthRange {
  month: Month;
  /** How many plain interchanges it has. After one, nothing earlier affects who has the car or whether it is loaded. */
  plainInterchanges: number;
}

/** The month to store a fact under. Records that repeat, correct or delete each other get the same month. */
export function storageMonth(fact: CarFact): Month {
  if ('at' in fact) return monthOf(fact.kind === 'rejection' ? (fact.at ?? fact.sentAt) : fact.at);
  return 'month' in fact ? fact.month : monthOf(fact.start);
}

/** Other times that a fact refers to. */
function otherTimes(fact: CarFact): (Minute | null)[] | null {
  switch (fact.kind) {
    case 'advice':
      // An on-hand advice covers the time up to the month in which it is sent.
      return fact.code === 'H' ? [Math.max(fact.at, monthStart(monthOf(fact.sentAt)) - 1)] : null;
    case 'report':
    case 'movement':
    case 'offer':
      return Math.abs(fact.sentAt - fact.at) > USUAL_DELAY_MINUTES ? [fact.sentAt] : null;
    case 'overruled':
      return [fact.officialAt];
    case 'transfer':
      return [fact.endA, fact.endB];
    case 'replied':
      return fact.about === 'transfer' ? [fact.endA, fact.endB] : null;
    case 'claim':
      return [fact.endA, fact.endB, fact.sentAt];
    case 'rejection':
      return [fact.originalDay, fact.sentAt];
    default:
      return CAR_TABLES.get(fact.kind)?.otherTimes(fact) ?? null;
  }
}

function isPlain({ code, status, from, to }: Advice): boolean {
  return 'VWBDROP'.includes(code) && status !== 'U' && isRailroad(from) && isRailroad(to);
}

export function monthRecordsOf(month: Month, facts: readonly CarFact[]): MonthRecords {
  const monthRecords = { month, first: month, last: month, plainInterchanges: 0 };
  const advices: Advice[] = [];
  for (const fact of facts) {
    if (fact.kind === 'advice' && fact.code !== 'H') advices.push(fact);
    for (const at of otherTimes(fact) ?? []) {
      const other = at === null ? month : at === Infinity ? FOREVER : monthOf(at);
      monthRecords.first = Math.min(monthRecords.first, other);
      monthRecords.last = Math.max(monthRecords.last, other);
    }
  }
  putInOrder(advices, (a, b) => a.at - b.at);
  const inactivated = facts.filter((fact) => fact.kind === 'overruled');
  for (const minute of runsOf(advices, (a, b) => a.at === b.at)) {
    if (inactivated.some(({ at }) => at === minute[0].at)) continue;
    if (minute.every((advice) => isPlain(advice) && advice.to === minute[0].to)) monthRecords.plainInterchanges += 1;
  }
  return monthRecords;
}

/** Goes through the months, nearest first, and returns the one by which there have been enough plain interchanges. */
function windowEdge(outward: readonly MonthRecords[]): Month | undefined {
  let plainInterchanges = 0;
  for (const monthRecords of outward) {
    plainInterchanges += monthRecords.plainInterchanges;
    if (plainInterchanges >= PLAIN_INTERCHANGES_NEEDED) return monthRecords.month;
  }
  return undefined;
}

/** The stored months that a month's results depend on. `storedMonths` must be in order. */
export function historyWindow<Item extends MonthRecords>(storedMonths: readonly Item[], month: Month): Item[] {
  let first = month - 1;
  let last = month + 1;
  // One long transfer or waybill can overlap another, and so bring in yet more months.
  for (let width = -1; width !== last - first; ) {
    width = last - first;
    for (const monthRecords of storedMonths) {
      if (monthRecords.last < first || monthRecords.first > last) continue;
      first = Math.min(first, monthRecords.first);
      last = Math.max(last, monthRecords.last);
    }
  }
  const from = windowEdge(storedMonths.filter((monthRecords) => monthRecords.month < first).reverse()) ?? -Infinity;
  const through = windowEdge(storedMonths.filter((monthRecords) => monthRecords.month > last)) ?? Infinity;
  return storedMonths.filter((monthRecords) => monthRecords.month >= from && monthRecords.month <= through);
}
