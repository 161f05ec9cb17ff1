import { z } from 'zod';
import { carName } from '../../core/common/car.ts';
import { sum } from '../../core/common/lists.ts';
import { formatMonth, formatTime } from '../../core/common/time.ts';
import { analysisAt } from '../../core/liability/on-hand-analysis.ts';
import { findClosing } from '../../db/decisions/closings.ts';
import { toComeByParty, toComeOnLine } from '../../db/results/earned.ts';
import { everyLine, HIRE_SORTS, type HireFilter, type Side } from '../../db/results/hire.ts';
import { hireRows } from '../../db/results/hire-pages.ts';
import { hasStatements, matchingMarkRows, partyRows, seekingNumber } from '../../db/results/hire-totals.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { carFilter } from '../cars/cars.ts';
import { closingView } from '../closings/closings.ts';
import { monthsIn, type Range, rangeView, withRange } from '../results/ranges.ts';
import { paging, type RoadMonths, roadMonths, sorting, text } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { earnedOf, splitOf } from './earned.ts';
import type { HireLine, HireMonth, HireReply, HireSummary } from './types.ts';

export const hireArgs = z.strictObject({
  ...roadMonths,
  ...paging,
  ...sorting(HIRE_SORTS),
  /** Only this owner's (payables) or this payer's (receivables) lines. */
  party: text.optional(),
  /** Only the payables with hire under this connection. Each line is whole, even if the car has another. */
  connection: text.optional(),
  /** A car, or the start of a mark. */
  search: text.optional(),
  unpricedOnly: z.boolean().optional(),
  /** Also list the lines that only the replay or a statement charges. They have no official hours. */
  compare: z.boolean().optional(),
  /** Only the lines on which the replay or a statement differs from the official record. */
  differingOnly: z.boolean().optional(),
  /** For a closed month, give the current figures instead of the frozen ones. */
  current: z.boolean().optional(),
});

type HireQuery = Partial<z.output<typeof hireArgs>>;

function filterOf({ db }: Ledger, roadMonth: StoredRoadMonth, side: Side, query: HireQuery): HireFilter {
  const closing = query.current ? null : (findClosing(db, roadMonth)?.id ?? null);
  const whole = everyLine(roadMonth.id, closing, side);
  return seekingNumber(db, {
    ...whole,
    party: query.party ?? null,
    connection: query.connection ?? null,
    unpricedOnly: query.unpricedOnly ? 1 : 0,
    dueOnly: query.compare || query.differingOnly ? 0 : 1,
    differingOnly: query.differingOnly ? 1 : 0,
    hasStatements: query.differingOnly && hasStatements(db, whole) ? 1 : 0,
    ...carFilter(query.search),
  });
}

export function* hireLines(ledger: Ledger, range: Range, side: Side, query: HireQuery): Generator<HireLine> {
  const { road, month } = rangeView(query, range);
  const months = monthsIn(range).map((one) => ({ month: one.month, filter: filterOf(ledger, one, side, query) }));
  const splits = new Map(months.map((one) => [one.month, splitOf(ledger, one.month, one.filter)]));
  for (const row of hireRows(ledger.db, months, query)) {
    const split = splits.get(row.month);
    const { earnedHours, earnedCents } = earnedOf(
      row,
      split ? [toComeOnLine(ledger.db, split, row.car, row.party)] : [],
    );
    const [owner, payer] = side === 'payables' ? [row.party, road] : [road, row.party];
    // biome-ignore format: spelled out, because a rest pattern would take most of the time of a large export
    const line: HireLine = {
      car: carName(row.car), owner, payer, unconfirmedHours: row.unconfirmedHours, hours: row.hours,
      loadedHours: row.loadedHours, emptyHours: row.emptyHours, loadedMiles: row.loadedMiles, emptyMiles: row.emptyMiles,
      timeCents: row.timeCents, mileageCents: row.mileageCents, appurtenanceCents: row.appurtenanceCents, cents: row.cents,
      statementHours: row.statementHours, statementCents: row.statementCents,
      replayedHours: row.replayedHours, replayedCents: row.replayedCents, unpriced: row.unpriced === 1,
      unconfirmedCents: row.unconfirmedCents, doubts: row.doubts ? JSON.parse(row.doubts) : [], milesUnknown: row.milesUnknown === 1,
      earnedHours, earnedCents,
    };
    if (!month) line.month = formatMonth(row.month);
    yield line;
  }
}

function isProvisional(ledger: Ledger, { month }: StoredRoadMonth): boolean {
  return ledger.today() < analysisAt(month);
}

export function hireSummary(ledger: Ledger, range: Range, side: Side, query: HireQuery): HireSummary {
  const roadMonths = monthsIn(range);
  const months = roadMonths.map((one) => ({ month: one.month, filter: filterOf(ledger, one, side, query) }));
  const splits = months.flatMap(({ month, filter }) => splitOf(ledger, month, filter) ?? []);
  const toCome = splits.flatMap((split) => toComeByParty(ledger.db, split));
  const parties = partyRows(ledger.db, ...months.map(({ filter }) => filter)).map((row) => ({
    ...row,
    ...earnedOf(
      row,
      toCome.filter(({ party }) => party === row.party),
    ),
  }));
  return {
    provisional: roadMonths.some((roadMonth) => isProvisional(ledger, roadMonth)),
    earnedAt: splits.length > 0 ? formatTime(ledger.today()) : null,
    earnedHours: sum(parties, (party) => party.earnedHours),
    earnedCents: sum(parties, (party) => party.earnedCents ?? 0),
    totalHours: sum(parties, (party) => party.hours),
    totalCents: sum(parties, (party) => party.cents ?? 0),
    totalTimeCents: sum(parties, (party) => party.timeCents ?? 0),
    totalMileageCents: sum(parties, (party) => party.mileageCents ?? 0),
    totalAppurtenanceCents: sum(parties, (party) => party.appurtenanceCents ?? 0),
    unconfirmedHours: sum(parties, (party) => party.unconfirmedHours),
    unconfirmedCents: sum(parties, (party) => party.unconfirmedCents),
    unpricedCars: sum(parties, (party) => party.unpricedCars),
    milesUnknownCars: sum(parties, (party) => party.milesUnknownCars),
    lineCount: sum(parties, (party) => party.cars),
    parties,
  };
}

function closedOf(ledger: Ledger, roadMonth: StoredRoadMonth, side: Side): HireMonth['closed'] {
  const closing = closingView(ledger, roadMonth);
  return closing && { on: closing.on, user: closing.user, adjustment: closing.adjustments[side] };
}

export function hireMonth(ledger: Ledger, roadMonth: StoredRoadMonth, side: Side, { current }: HireQuery): HireMonth {
  const filter = filterOf(ledger, roadMonth, side, { current, compare: true });
  return {
    month: formatMonth(roadMonth.month),
    provisional: isProvisional(ledger, roadMonth),
    closed: closedOf(ledger, roadMonth, side),
    lineCount: sum(matchingMarkRows(ledger.db, filter), ({ cars }) => cars),
    hasStatements: hasStatements(ledger.db, filter),
  };
}

export function queryHire(ledger: Ledger, side: Side, args: HireQuery & RoadMonths, task: Task): Promise<HireReply> {
  return withRange(ledger, args, task, (range) => ({
    ...rangeView(args),
    ...hireSummary(ledger, range, side, args),
    ...(args.month === undefined
      ? { closed: null, months: range.map((roadMonth) => hireMonth(ledger, roadMonth, side, args)) }
      : { closed: closedOf(ledger, monthsIn(range)[0], side) }),
    lines: [...hireLines(ledger, range, side, args)],
  }));
}
