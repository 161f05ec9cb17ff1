import { carName } from '../../core/car.ts';
import { analysisAt } from '../../core/lcs/on-hand.ts';
import { sum } from '../../core/lists.ts';
import { formatMonth } from '../../core/time.ts';
import type { BookName, StoredBook } from '../../db/books.ts';
import { EVERY_CAR } from '../../db/car-filter.ts';
import { findClosing } from '../../db/closings.ts';
import { type HireFilter, hasStatementLines, hireRows, type Side } from '../../db/hire.ts';
import { partyRows } from '../../db/hire-totals.ts';
import type { HireArgs, HireLine, HireReply, HireSummary } from '../api/index.ts';
import { withBook } from '../books.ts';
import type { Ledger } from '../ledger.ts';
import { closingView } from '../review/closed-month.ts';
import type { Task } from '../task.ts';
import { carFilter } from './cars.ts';

type HireQuery = Omit<HireArgs, keyof BookName>;

function filterOf({ db }: Ledger, book: StoredBook, side: Side, query: HireQuery): HireFilter {
  const closing = query.current ? null : (findClosing(db, book)?.id ?? null);
  const flags = { unpricedOnly: 0, dueOnly: 0, differingOnly: 0, hasStatements: 0 } as const;
  const whole = { book: book.id, closing, side, party: null, ...flags, ...EVERY_CAR };
  return {
    ...whole,
    party: query.party ?? null,
    unpricedOnly: query.unpricedOnly ? 1 : 0,
    dueOnly: query.compare || query.differingOnly ? 0 : 1,
    differingOnly: query.differingOnly ? 1 : 0,
    hasStatements: query.differingOnly && hasStatementLines(db, whole) ? 1 : 0,
    ...carFilter(query.search),
  };
}

export function* hireLines(
  ledger: Ledger,
  book: StoredBook,
  side: Side,
  query: HireQuery,
  count?: number,
): Generator<HireLine> {
  for (const row of hireRows(ledger.db, filterOf(ledger, book, side, query), query, count)) {
    const [owner, payer] = side === 'payables' ? [row.party, book.road] : [book.road, row.party];
    // biome-ignore format: spelt out, since a rest pattern would take most of the time of a large export
    yield {
      car: carName(row.car), owner, payer, unconfirmedHours: row.unconfirmedHours, hours: row.hours,
      loadedHours: row.loadedHours, emptyHours: row.emptyHours, loadedMiles: row.loadedMiles, emptyMiles: row.emptyMiles,
      timeCents: row.timeCents, mileageCents: row.mileageCents, appurtenanceCents: row.appurtenanceCents, cents: row.cents,
      statementHours: row.statementHours, statementCents: row.statementCents,
      replayedHours: row.replayedHours, replayedCents: row.replayedCents, unpriced: row.unpriced === 1,
      unconfirmedCents: row.unconfirmedCents, doubts: row.doubts ? JSON.parse(row.doubts) : [], milesUnknown: row.milesUnknown === 1,
    };
  }
}

export function hireSummary(ledger: Ledger, book: StoredBook, side: Side, query: HireQuery): HireSummary {
  const parties = partyRows(ledger.db, filterOf(ledger, book, side, query));
  return {
    provisional: ledger.today() < analysisAt(book.month),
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

export function queryHire(ledger: Ledger, side: Side, args: HireQuery & BookName, task: Task): Promise<HireReply> {
  return withBook(ledger, args, task, (book) => {
    const closing = closingView(ledger, book);
    const summary = hireSummary(ledger, book, side, args);
    return {
      road: book.road,
      month: formatMonth(book.month),
      ...summary,
      closed: closing && { on: closing.on, user: closing.user, adjustment: closing.adjustments[side] },
      lines: [...hireLines(ledger, book, side, args, summary.lineCount)],
    };
  });
}
