import { carName } from '../../core/car.ts';
import { analysisAt } from '../../core/lcs/on-hand.ts';
import { sum } from '../../core/lists.ts';
import { formatMonth } from '../../core/time.ts';
import type { StoredBook } from '../../db/books.ts';
import { type HireFilter, hireRows, partyRows, type Side } from '../../db/hire.ts';
import type { HireArgs, HireLine, HireReply } from '../api/index.ts';
import { type BookName, withBook } from '../books.ts';
import type { Ledger } from '../ledger.ts';
import type { Task } from '../task.ts';
import { carFilter } from './cars.ts';

type HireQuery = Omit<HireArgs, keyof BookName>;

function filterOf(book: StoredBook, side: Side, query: HireQuery): HireFilter {
  return {
    book: book.id,
    side,
    party: query.party ?? null,
    unpricedOnly: query.unpricedOnly ? 1 : 0,
    ...carFilter(query.search),
  };
}

export function* hireLines({ db }: Ledger, book: StoredBook, side: Side, query: HireQuery): Generator<HireLine> {
  for (const { car, party, unpriced, ...amounts } of hireRows(db, filterOf(book, side, query), query)) {
    const [owner, payer] = side === 'payables' ? [party, book.road] : [book.road, party];
    yield { car: carName(car), owner, payer, ...amounts, unpriced: unpriced === 1 };
  }
}

export function queryHire(ledger: Ledger, side: Side, args: HireQuery & BookName, task: Task): Promise<HireReply> {
  return withBook(ledger, args, task, (book) => {
    const parties = partyRows(ledger.db, filterOf(book, side, args));
    return {
      road: book.road,
      month: formatMonth(book.month),
      provisional: ledger.today() < analysisAt(book.month),
      totalHours: sum(parties, (party) => party.hours),
      totalCents: sum(parties, (party) => party.cents ?? 0),
      totalTimeCents: sum(parties, (party) => party.timeCents ?? 0),
      totalMileageCents: sum(parties, (party) => party.mileageCents ?? 0),
      totalAppurtenanceCents: sum(parties, (party) => party.appurtenanceCents ?? 0),
      unpricedCars: sum(parties, (party) => party.unpricedCars),
      lineCount: sum(parties, (party) => party.cars),
      parties,
      lines: [...hireLines(ledger, book, side, args)],
    };
  });
}
