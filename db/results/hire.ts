import type { Car } from '../../core/common/car.ts';
import { compareText, joined, putInOrder, sum } from '../../core/common/lists.ts';
import { type Hour, hourOf, monthStart } from '../../core/common/time.ts';
import type { AccountLine } from '../../core/findings/account-lines.ts';
import type { ComparedHire } from '../../core/hire/comparison.ts';
import type { ConnectionShare } from '../../core/hire/connections.ts';
import { unroundedAmount } from '../../core/hire/pricing.ts';
import { hourlyRate } from '../../core/hire/rates.ts';
import { notesOf } from '../../core/liability/doubt.ts';
import { column, type Database, type Page } from '../file/database.ts';
import { CAR_FILTER_SQL, type CarFilter, EVERY_CAR, isEveryCar } from './car-filter.ts';
import type { StoredRoadMonth } from './road-months.ts';
import type { RowList } from './row-list.ts';

export const SIDES = ['payables', 'receivables'] as const;
export type Side = (typeof SIDES)[number];

export const AMOUNTS = [
  'hours',
  'loadedHours',
  'emptyHours',
  'loadedMiles',
  'emptyMiles',
  'timeCents',
  'mileageCents',
  'appurtenanceCents',
  'cents',
  'unconfirmedHours',
  'unconfirmedCents',
  'statementHours',
  'statementCents',
  'replayedHours',
  'replayedCents',
] as const;

export const HIRE_SORTS = ['car', 'party', 'month', 'replayedDifference', 'statementDifference', ...AMOUNTS] as const;
export const HIRE_COLUMNS = `car, party, side, isDue, doubts, milesUnknown, unpriced, ${AMOUNTS.join(', ')}, postedHours, postedCents`;

export type Amounts = Pick<ComparedHire, (typeof AMOUNTS)[number] & keyof ComparedHire> & {
  statementHours: number | null;
  statementCents: number | null;
};

/** `party` is the owner on payables and the payer on receivables. `doubts` is a JSON list of notes. */
export type HireRow = Amounts & {
  car: Car;
  party: string;
  doubts: string | null;
  milesUnknown: 0 | 1;
  unpriced: 0 | 1;
};

export interface HireFilter extends CarFilter {
  roadMonth: number;
  /** Read the lines that this closing froze, instead of the current ones. */
  closing: number | null;
  side: Side;
  party: string | null;
  connection: string | null;
  unpricedOnly: 0 | 1;
  dueOnly: 0 | 1;
  differingOnly: 0 | 1;
  hasStatements: 0 | 1;
  /** A JSON list that holds every car that can match. */
  cars?: string;
}

export function everyLine(roadMonth: number, closing: number | null, side: Side): HireFilter {
  const flags = { unpricedOnly: 0, dueOnly: 0, differingOnly: 0, hasStatements: 0 } as const;
  return { roadMonth, closing, side, party: null, connection: null, ...flags, ...EVERY_CAR };
}

export interface HireOrder extends Page {
  sort?: (typeof HIRE_SORTS)[number] | undefined;
  descending?: boolean | undefined;
}

/** 2 if the replay or a statement differs from the line, 1 if it only lacks a statement, and otherwise 0. */
export const DIFFERS = `CASE WHEN replayedHours <> hours OR replayedCents <> cents OR statementHours <> hours
  OR statementCents <> cents THEN 2 ELSE statementHours IS NULL AND hours > 0 END`;

/** The least value of `DIFFERS` that counts. A line with no statement differs once the month's have begun to come in. */
export function differsFrom({ hasStatements }: HireFilter): number {
  return hasStatements ? 1 : 2;
}

/** A closing keeps no connections, so a frozen line has those of the current line, if the two still agree. */
function asClosed(name: 'connections' | 'shares'): string {
  return `(SELECT now.${name} FROM derived_hire AS now
    WHERE (now.roadMonth, now.side, now.car, now.party) = (:roadMonth, closing_line.side, closing_line.car, closing_line.party)
      AND now.hours = closing_line.hours AND now.cents IS closing_line.cents
      AND (now.unconfirmedCents = closing_line.unconfirmedCents OR now.shares IS NULL))`;
}

/** The SQL for a line's connections, with a space on both sides of each. */
export function connectionsSql({ closing, side }: Pick<HireFilter, 'closing' | 'side'>): string {
  if (side === 'receivables') return "''";
  return closing === null ? "ifnull(connections, ' unknown ')" : `ifnull(${asClosed('connections')}, ' changed ')`;
}

/** The SQL for the hours, cents and unconfirmed cents under each of those connections in turn, with commas between. */
export function sharesSql({ closing, side }: Pick<HireFilter, 'closing' | 'side'>): string {
  if (side === 'receivables') return 'NULL';
  const whole = "hours || ',' || ifnull(cents, 0) || ',' || unconfirmedCents";
  return `ifnull(${closing === null ? 'shares' : asClosed('shares')}, ${whole})`;
}

export function linesOf({ closing }: HireFilter): string {
  return `${closing === null ? 'derived_hire WHERE roadMonth = :roadMonth' : 'closing_line WHERE closing = :closing'} AND side = :side`;
}

/** Leaves out the conditions that are not set, since each one costs a large month several milliseconds. */
export function filteredLines(filter: HireFilter): string {
  const conditions = [
    filter.cars ? 'car IN (SELECT value FROM json_each(:cars))' : !isEveryCar(filter) && CAR_FILTER_SQL,
    filter.party !== null && 'party = :party',
    filter.connection !== null && `isDue AND instr(${connectionsSql(filter)}, ' ' || :connection || ' ')`,
    filter.unpricedOnly && 'unpriced',
    filter.dueOnly && 'isDue',
    filter.differingOnly && `${DIFFERS} >= ${differsFrom(filter)}`,
  ];
  return `FROM ${[linesOf(filter), ...conditions.filter(Boolean)].join(' AND ')}`;
}

const STORED = `roadMonth, ${HIRE_COLUMNS}, hasImported, dueCents, takenBackCents, askedHours, askedCents,
  agreedHours, agreedCents, concededCents, connections, shares, lastHour, periods, loadedHourRate, emptyHourRate, microdollars`;
const INTO = `derived_hire (${STORED})`;

/** A loaded period from hour 34 to hour 134 of the month is 1034134, and an empty one 34134. */
function packedPeriods({ periods }: AccountLine, firstHour: Hour): number[] {
  return periods.map(
    ({ start, end, status }) =>
      (status === 'L' ? 1_000_000 : 0) + (hourOf(start) - firstHour) * 1000 + hourOf(end) - firstHour,
  );
}

/** Once the month has ended, all of its hire is earned, and what would split it at an hour is left out. */
export function addHire(
  rows: RowList,
  { id: roadMonth, month }: StoredRoadMonth,
  car: Car,
  hire: AccountLine,
  unordered: readonly ConnectionShare[],
  hasEnded: boolean,
): void {
  const lines = hire.statementLines;
  // In one order, a month has few different lists of connections.
  const shares = putInOrder([...unordered], (a, b) => compareText(a.connection, b.connection));
  const periods = hasEnded ? null : packedPeriods(hire, hourOf(monthStart(month)));
  const rate = periods && hire.rate;
  rows.add(INTO, [
    roadMonth,
    car,
    hire.party,
    hire.side,
    Number(hire.isDue),
    hire.doubts.length > 0 ? JSON.stringify(notesOf(hire.doubts)) : null,
    Number(hire.milesUnknown),
    Number(hire.unpriced),
    hire.hours,
    hire.loadedHours,
    hire.emptyHours,
    hire.loadedMiles,
    hire.emptyMiles,
    hire.timeCents,
    hire.mileageCents,
    hire.appurtenanceCents,
    hire.cents,
    hire.unconfirmedHours,
    hire.unconfirmedCents,
    lines.length > 0 ? sum(lines, (line) => line.hours) : null,
    lines.length > 0 ? sum(lines, (line) => line.cents) : null,
    hire.replayedHours,
    hire.replayedCents,
    sum(lines, (line) => (line.posted ? line.hours : 0)),
    sum(lines, (line) => (line.posted ? line.cents : 0)),
    Number(hire.hasImported),
    hire.dueCents,
    hire.takenBackCents,
    hire.askedHours,
    hire.askedCents,
    hire.agreedHours,
    hire.agreedCents,
    hire.concededCents,
    shares.length > 0 ? ` ${shares.map((one) => one.connection).join(' ')} ` : null,
    shares.length > 1
      ? JSON.stringify(joined(shares, (one) => [one.hours, one.cents, one.unconfirmedCents])).slice(1, -1)
      : null,
    (periods?.at(-1) ?? 0) % 1000,
    periods && JSON.stringify(periods),
    rate && hourlyRate(rate, 'L'),
    rate && hourlyRate(rate, 'E'),
    rate && unroundedAmount(hire, rate),
  ]);
}

export function firstHireCars(db: Database, roadMonth: number, limit: number): Car[] {
  return column(
    db,
    "SELECT car FROM derived_hire WHERE roadMonth = ? AND side = 'payables' ORDER BY car LIMIT ?",
    roadMonth,
    limit,
  );
}
