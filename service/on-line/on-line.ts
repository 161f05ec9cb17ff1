import { z } from 'zod';
import { carName } from '../../core/common/car.ts';
import { compareText, sortedBy, sum } from '../../core/common/lists.ts';
import { formatTime, hoursIn, type Minute, monthOf } from '../../core/common/time.ts';
import { feedsEndReason, provenUntil } from '../../core/doubts/feeds.ts';
import type { DoubtNote } from '../../core/liability/doubt.ts';
import { FIGURES_AT, isPastFeeds, ON_LINE_SORTS, type StretchDetails } from '../../core/on-line/at-minute.ts';
import { feedsNotice } from '../../core/on-line/words.ts';
import { junctionName } from '../../core/reference/junctions.ts';
import type { Reference } from '../../core/reference/reference.ts';
import type { Page } from '../../db/file/database.ts';
import { passes } from '../../db/results/car-filter.ts';
import { type StoredStretch, stretchesAt } from '../../db/results/on-line.ts';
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
  cars(page?: Page): Generator<CarOnLine>;
}

/** The feeds show every interchange before `provenUntil`. */
interface Times {
  at: Minute;
  provenUntil: Minute;
}

function viewOf(
  reference: Reference,
  stretch: StoredStretch,
  details: StretchDetails,
  { at, provenUntil }: Times,
): CarOnLine {
  const place = details.place && (junctionName(reference, details.place) ?? details.place);
  const doubts: DoubtNote[] = details.doubts
    .filter(({ start }) => start < at)
    .map(({ kind, reason }) => ({ kind, reason }));
  if (isPastFeeds(stretch, at, provenUntil)) doubts.push({ kind: 'feeds-end', reason: feedsEndReason(provenUntil) });
  const freeHoursLeft = FIGURES_AT.freeHoursLeft(stretch, at);
  return {
    car: carName(stretch.car),
    owner: stretch.owner,
    since: formatTime(stretch.since),
    from: stretch.connection,
    status: stretch.status,
    hours: FIGURES_AT.hours(stretch, at),
    cents: FIGURES_AT.cents(stretch, at),
    hoursOnLine: hoursIn({ start: stretch.since, end: at }),
    centsPerDay: FIGURES_AT.centsPerDay(stretch),
    freeHoursLeft,
    freeTimeDoubt: freeHoursLeft ? details.freeTimeDoubt : null,
    lastEvent: { at: formatTime(stretch.lastEventAt), name: details.event, place },
    movedTo: details.movedTo,
    earnsNoHire: stretch.earnsNoHire,
    unconfirmed: doubts.length > 0,
    doubts,
  };
}

function summaryOf(
  road: string,
  all: StoredStretch[],
  listed: StoredStretch[],
  { at, provenUntil }: Times,
): OnLineSummary {
  const marks = (key: 'owner' | 'connection'): string[] =>
    [...new Set(all.map((stretch) => stretch[key]))].filter((mark) => mark !== null).sort(compareText);
  return {
    road,
    at: formatTime(at),
    count: listed.length,
    hours: sum(listed, (stretch) => FIGURES_AT.hours(stretch, at)),
    cents: sum(listed, (stretch) => FIGURES_AT.cents(stretch, at) ?? 0),
    centsPerDay: sum(listed, (stretch) => FIGURES_AT.centsPerDay(stretch) ?? 0),
    unpricedCars: sum(listed, (stretch) => Number(FIGURES_AT.cents(stretch, at) === null)),
    unconfirmedCars: sum(listed, (stretch) =>
      Number(isPastFeeds(stretch, at, provenUntil) || at > stretch.doubtedFrom),
    ),
    feedsNotice: at > provenUntil ? feedsNotice(provenUntil) : null,
    owners: marks('owner'),
    connections: marks('connection'),
  };
}

/** Dearest first, unless another order is given. What is unknown comes last, and ties stay in order of car. */
function inOrder(
  stretches: StoredStretch[],
  at: Minute,
  { sort, descending = sort === undefined }: OnLineQuery,
): StoredStretch[] {
  const figureOf = FIGURES_AT[sort ?? 'cents'];
  const keyed = stretches.map((stretch) => ({ stretch, key: figureOf(stretch, at) }));
  const known = sortedBy(
    keyed.filter(({ key }) => key !== null),
    ({ key }) => key,
    descending,
  );
  return [...known, ...keyed.filter(({ key }) => key === null)].map(({ stretch }) => stretch);
}

/** The list can be read only until `read` ends. */
export function withCarsOnLine<Result>(
  ledger: Ledger,
  query: OnLineQuery,
  task: Task,
  read: (list: OnLineList) => Result | Promise<Result>,
): Promise<Result> {
  const { road, at = ledger.minute(), owner, connection } = query;
  return withRoadMonth(ledger, { road, month: monthOf(at) }, task, ({ id }) => {
    const times = { at, provenUntil: provenUntil(ledger.asOf().feed) };
    const { stretches, detailsOf } = stretchesAt(ledger.db, id, at);
    const cars = carFilter(query.search);
    const listed = stretches.filter(
      (one) =>
        passes(one.car, cars) &&
        one.owner === (owner || one.owner) &&
        one.connection === (connection || one.connection),
    );
    return read({
      summary: summaryOf(road, stretches, listed, times),
      *cars({ offset = 0, limit = Infinity } = {}) {
        const reference = ledger.reference();
        for (const stretch of limit === 0 ? [] : inOrder(listed, at, query).slice(offset, offset + limit))
          yield viewOf(reference, stretch, detailsOf(stretch), times);
      },
    });
  });
}
