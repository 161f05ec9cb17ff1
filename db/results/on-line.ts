import type { Car } from '../../core/common/car.ts';
import { hourOf, MINUTES_PER_HOUR, type Minute } from '../../core/common/time.ts';
import { MICRODOLLARS_PER_CENT } from '../../core/hire/pricing.ts';
import { RECEIVED } from '../../core/on-line/events.ts';
import type { Stretch } from '../../core/on-line/stretches.ts';
import { type Database, type Page, pageParameters, statement } from '../file/database.ts';
import { CAR_FILTER_SQL, type CarFilter, isEveryCar } from './car-filter.ts';
import { sparseInsert } from './sparse-insert.ts';

/** Half a cent rounds up, as in `toCents`. */
export function centsSql(microdollars: string): string {
  return `CAST(${microdollars} + ${MICRODOLLARS_PER_CENT / 2} AS INTEGER) / ${MICRODOLLARS_PER_CENT}`;
}

const HOURS_SINCE_START = `(:hour - start / ${MINUTES_PER_HOUR})`;
const IS_PAST_FEEDS = '(:at > :provenUntil AND :at > ifnull(advisedUntil, :at))';
const IS_UNCONFIRMED = `(${IS_PAST_FEEDS} OR :at > ifnull(doubtedFrom, :at))`;

/** What a list can be sorted by, at the time `:at`. */
const FIGURES = {
  car: 'car',
  owner: 'owner',
  from: 'connection',
  since: 'since',
  status: "iif(isLoaded, 'L', 'E')",
  lastEventAt: 'ifnull(eventAt, since)',
  hours: `hoursBefore + iif(movedTo IS NULL, ${HOURS_SINCE_START}, 0)`,
  cents: centsSql(`costBefore + hourRate * ${HOURS_SINCE_START}`),
  centsPerDay: centsSql('hourRate * 24'),
  freeHoursLeft: `max(0, freeUntil / ${MINUTES_PER_HOUR} - :hour)`,
};

export type OnLineSort = keyof typeof FIGURES;
export const ON_LINE_SORTS = Object.keys(FIGURES) as OnLineSort[];

export interface OnLineFilter extends CarFilter {
  roadMonth: number;
  at: Minute;
  /** The feeds show every interchange before this. */
  provenUntil: Minute;
  owner: string | null;
  connection: string | null;
}

/** `movedTo` and `doubts` are JSON. */
export interface OnLineRow extends Pick<Stretch, 'owner' | 'since' | 'status' | 'freeTimeDoubt'> {
  car: Car;
  from: string | null;
  lastEventAt: Minute;
  event: string;
  place: string | null;
  hours: number;
  cents: number | null;
  centsPerDay: number | null;
  freeHoursLeft: number | null;
  movedTo: string | null;
  earnsNoHire: 0 | 1;
  isPastFeeds: 0 | 1;
  doubts: string | null;
}

export interface OnLineTotals {
  count: number;
  hours: number;
  /** Both amounts leave out the cars that have no rate. */
  cents: number;
  centsPerDay: number;
  unpricedCars: number;
  unconfirmedCars: number;
}

export type OnLineGroup = OnLineTotals & Pick<Stretch, 'owner' | 'connection'>;

const insertRow = sparseInsert('derived_on_line');

/** What most stretches have in common is stored as null, which takes no room. */
export function insertStretch(db: Database, roadMonth: number, car: Car, stretch: Stretch): void {
  const { lastEvent, doubts } = stretch;
  insertRow(
    db,
    roadMonth,
    car,
    stretch.start,
    stretch.end,
    stretch.since,
    stretch.owner,
    stretch.connection,
    stretch.hoursBefore,
    stretch.costBefore,
    stretch.hourRate,
    stretch.movedTo && JSON.stringify(stretch.movedTo),
    stretch.advisedUntil < stretch.end ? stretch.advisedUntil : null,
    doubts.length > 0 ? Math.min(...doubts.map(({ start }) => start)) : null,
    Number(stretch.status === 'L'),
    Number(stretch.earnsNoHire),
    stretch.freeUntil,
    lastEvent.at === stretch.since ? null : lastEvent.at,
    lastEvent.name === RECEIVED ? null : lastEvent.name,
    lastEvent.place,
    stretch.freeTimeDoubt,
    doubts.length > 0 ? JSON.stringify(doubts) : null,
  );
}

export function deleteStretches(db: Database, roadMonth: number, cars: readonly Car[]): void {
  const sql = 'DELETE FROM derived_on_line WHERE roadMonth = ? AND car IN (SELECT value FROM json_each(?))';
  statement(db, sql).run(roadMonth, JSON.stringify(cars));
}

/** A car is on line from the minute of its receipt, and no longer in the minute of its delivery. */
function carsAt(filter: OnLineFilter): string {
  const conditions = [
    'roadMonth = :roadMonth AND start <= :at AND until > :at',
    !isEveryCar(filter) && CAR_FILTER_SQL,
    filter.owner !== null && 'owner = :owner',
    filter.connection !== null && 'connection = :connection',
  ];
  return `FROM derived_on_line WHERE ${conditions.filter(Boolean).join(' AND ')}`;
}

/** Dearest first, unless another order is given. What is unknown comes last. */
export function onLineRows(
  db: Database,
  filter: OnLineFilter,
  order: Page & { sort?: OnLineSort | undefined; descending?: boolean | undefined },
): IterableIterator<OnLineRow> {
  const { sort = 'cents', descending = order.sort === undefined } = order;
  const orderBy = `ORDER BY ${FIGURES[sort]} ${descending ? 'DESC' : 'ASC'} NULLS LAST, car`;
  // Sorting the keys alone is faster than sorting whole rows.
  const page = `SELECT car, start ${carsAt(filter)} ${orderBy} LIMIT :limit OFFSET :offset`;
  const sql = `SELECT ${Object.entries(FIGURES).map(([name, figure]) => `${figure} AS "${name}"`)},
    ifnull(event, '${RECEIVED}') AS event, place, movedTo, earnsNoHire, freeTimeDoubt, doubts, ${IS_PAST_FEEDS} AS isPastFeeds
    FROM derived_on_line WHERE roadMonth = :roadMonth AND (car, start) IN (${page}) ${orderBy}`;
  return statement<OnLineRow>(db, sql).iterate({ ...filter, hour: hourOf(filter.at), ...pageParameters(order) });
}

/** The totals of each owner's cars from each connection. */
export function onLineGroups(db: Database, filter: OnLineFilter): OnLineGroup[] {
  const sql = `SELECT owner, connection, count(*) AS count, total(${FIGURES.hours}) AS hours,
    total(${FIGURES.cents}) AS cents, total(${FIGURES.centsPerDay}) AS centsPerDay,
    total(costBefore IS NULL OR hourRate IS NULL) AS unpricedCars, total(${IS_UNCONFIRMED}) AS unconfirmedCars
    ${carsAt(filter)} GROUP BY owner, connection`;
  return statement<OnLineGroup>(db, sql).all({ ...filter, hour: hourOf(filter.at) });
}
