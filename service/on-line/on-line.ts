import { z } from 'zod';
import { carName } from '../../core/common/car.ts';
import { compareText, sum } from '../../core/common/lists.ts';
import { formatTime, hoursIn, monthOf } from '../../core/common/time.ts';
import { feedsEndReason, provenUntil } from '../../core/doubts/feeds.ts';
import type { DoubtNote } from '../../core/liability/doubt.ts';
import type { DatedDoubt } from '../../core/on-line/stretches.ts';
import { feedsNotice } from '../../core/on-line/words.ts';
import { junctionName } from '../../core/reference/junctions.ts';
import type { Reference } from '../../core/reference/reference.ts';
import { EVERY_CAR, isEveryCar } from '../../db/results/car-filter.ts';
import {
  ON_LINE_SORTS,
  type OnLineFilter,
  type OnLineRow,
  type OnLineTotals,
  onLineGroups,
  onLineRows,
} from '../../db/results/on-line.ts';
import { carFilter } from '../cars/cars.ts';
import { withRoadMonth } from '../results/road-months.ts';
import { paging, road, sorting, text, time } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { CarOnLine, OnLineSummary } from './types.ts';

const mark = text.trim().toUpperCase();

export const onLineArgs = z.strictObject({
  road,
  /** The default is now. */
  at: time.optional(),
  owner: mark.optional(),
  /** Only the cars that this road delivered. */
  connection: mark.optional(),
  /** A car, or the start of a mark. */
  search: text.optional(),
  ...sorting(ON_LINE_SORTS),
  ...paging,
});

export type OnLineQuery = z.output<typeof onLineArgs>;

export interface OnLineList {
  summary: OnLineSummary;
  cars(page?: Parameters<typeof onLineRows>[2]): Generator<CarOnLine>;
}

function doubtsOf(row: OnLineRow, filter: OnLineFilter): DoubtNote[] {
  const stored: DatedDoubt[] = row.doubts ? JSON.parse(row.doubts) : [];
  const notes = stored.filter(({ start }) => start < filter.at).map(({ kind, reason }) => ({ kind, reason }));
  return row.isPastFeeds ? [...notes, { kind: 'feeds-end', reason: feedsEndReason(filter.provenUntil) }] : notes;
}

function viewOf(reference: Reference, row: OnLineRow, filter: OnLineFilter): CarOnLine {
  const place = row.place && (junctionName(reference, row.place) ?? row.place);
  const doubts = doubtsOf(row, filter);
  return {
    car: carName(row.car),
    owner: row.owner,
    since: formatTime(row.since),
    from: row.from,
    status: row.status,
    hours: row.hours,
    cents: row.cents,
    hoursOnLine: hoursIn({ start: row.since, end: filter.at }),
    centsPerDay: row.centsPerDay,
    freeHoursLeft: row.freeHoursLeft,
    freeTimeDoubt: row.freeHoursLeft ? row.freeTimeDoubt : null,
    lastEvent: { at: formatTime(row.lastEventAt), name: row.event, place },
    movedTo: row.movedTo ? JSON.parse(row.movedTo) : null,
    earnsNoHire: row.earnsNoHire === 1,
    unconfirmed: doubts.length > 0,
    doubts,
  };
}

function summaryOf({ db }: Ledger, road: string, filter: OnLineFilter): OnLineSummary {
  const { at, owner, connection } = filter;
  const all = onLineGroups(db, { ...filter, ...EVERY_CAR, owner: null, connection: null });
  const listed = isEveryCar(filter)
    ? all.filter((one) => one.owner === (owner ?? one.owner) && one.connection === (connection ?? one.connection))
    : onLineGroups(db, filter);
  const total = (key: keyof OnLineTotals): number => sum(listed, (group) => group[key]);
  const marks = (key: 'owner' | 'connection'): string[] =>
    [...new Set(all.flatMap((group) => group[key] ?? []))].sort(compareText);
  return {
    road,
    at: formatTime(at),
    count: total('count'),
    hours: total('hours'),
    cents: total('cents'),
    centsPerDay: total('centsPerDay'),
    unpricedCars: total('unpricedCars'),
    unconfirmedCars: total('unconfirmedCars'),
    feedsNotice: at > filter.provenUntil ? feedsNotice(filter.provenUntil) : null,
    owners: marks('owner'),
    connections: marks('connection'),
  };
}

/** The list can be read only until `read` ends. */
export function withCarsOnLine<Result>(
  ledger: Ledger,
  query: OnLineQuery,
  task: Task,
  read: (list: OnLineList) => Result | Promise<Result>,
): Promise<Result> {
  const { road, at = ledger.minute(), owner, connection, sort, descending } = query;
  const month = monthOf(at);
  return withRoadMonth(ledger, { road, month }, task, ({ id }) => {
    const filter = {
      roadMonth: id,
      at,
      provenUntil: provenUntil(ledger.asOf().feed),
      owner: owner || null,
      connection: connection || null,
      ...carFilter(query.search),
    };
    return read({
      summary: summaryOf(ledger, road, filter),
      *cars(page) {
        const reference = ledger.reference();
        for (const row of onLineRows(ledger.db, filter, { ...page, sort, descending }))
          yield viewOf(reference, row, filter);
      },
    });
  });
}
