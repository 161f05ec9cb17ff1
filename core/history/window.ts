// A month's results need only part of a car's history, so a ledger gets no slower as its years add up. Facts are filed
// by month, and a month is worked out from those filed near it, far enough each way to pass several plain interchanges.

import { runsOf } from '../common/lists.ts';
import { isRailroad } from '../common/marks.ts';
import { MINUTES_PER_DAY, type Minute, type Month, monthOf, monthStart } from '../common/time.ts';
import type { CarFact } from '../records/car-facts.ts';
import type { Advice } from '../records/facts.ts';
import { CAR_TABLES } from '../tables/definitions/index.ts';

/** One resets custody and load. The Rule 5 edits look two visits away, and a misdated report may unsettle one more. */
const PLAIN_INTERCHANGES_NEEDED = 4;
/** A record sent within this of its own time is covered by the month that is always taken either side. */
const USUAL_DELAY_MINUTES = 20 * MINUTES_PER_DAY;
const FOREVER: Month = 1_000_000;

/** Months, both ends included. */
export interface MonthRange {
  first: Month;
  last: Month;
}

/** What is filed for one car under one month. The range holds the months that its facts speak of. */
export interface MonthRecords extends MonthRange {
  month: Month;
  /** Plain interchanges, after which nothing earlier bears on who has the car or whether it is loaded. */
  plainInterchanges: number;
}

/** Records that repeat, correct or delete each other share the time that this goes by. */
export function storageMonth(fact: CarFact): Month {
  if ('at' in fact) return monthOf(fact.kind === 'rejection' ? (fact.at ?? fact.sentAt) : fact.at);
  return 'month' in fact ? fact.month : monthOf(fact.start);
}

/** Other times that a fact speaks of. */
function otherTimes(fact: CarFact): (Minute | null)[] | null {
  switch (fact.kind) {
    case 'advice':
      // An on-hand advice speaks for the time up to the month in which it is sent.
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
  advices.sort((a, b) => a.at - b.at);
  const inactivated = facts.filter((fact) => fact.kind === 'overruled');
  for (const minute of runsOf(advices, (a, b) => a.at === b.at)) {
    if (inactivated.some(({ at }) => at === minute[0].at)) continue;
    if (minute.every((advice) => isPlain(advice) && advice.to === minute[0].to)) monthRecords.plainInterchanges += 1;
  }
  return monthRecords;
}

/** The month at which enough anchors have been passed, going through filings that lead away from the month. */
function windowEdge(outward: readonly MonthRecords[]): Month | undefined {
  let plainInterchanges = 0;
  for (const monthRecords of outward) {
    plainInterchanges += monthRecords.plainInterchanges;
    if (plainInterchanges >= PLAIN_INTERCHANGES_NEEDED) return monthRecords.month;
  }
  return undefined;
}

/** Those of a car's filings, which are in order of month, that a month's results depend on. */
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
