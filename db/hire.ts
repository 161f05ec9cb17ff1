import type { Car } from '../core/car.ts';
import { sum } from '../core/lists.ts';
import type { Hire } from '../core/money/hire.ts';
import { CAR_FILTER_SQL, type CarFilter } from './car-filter.ts';
import { type Database, type Page, pageParameters, statement } from './database.ts';

export type Side = 'payables' | 'receivables';

const AMOUNTS = [
  'hours',
  'loadedHours',
  'emptyHours',
  'loadedMiles',
  'emptyMiles',
  'timeCents',
  'mileageCents',
  'appurtenanceCents',
  'cents',
  'statementHours',
  'statementCents',
] as const;

export const HIRE_SORTS = ['car', 'party', ...AMOUNTS] as const;

type Amounts = Pick<Hire, (typeof AMOUNTS)[number] & keyof Hire> & {
  statementHours: number | null;
  statementCents: number | null;
};

/** `party` is the owner on payables and the payer on receivables. */
export type HireRow = Amounts & { car: Car; party: string; unconfirmedHours: number; unpriced: 0 | 1 };
export type PartyRow = Amounts & { party: string; cars: number; unpricedCars: number };

export interface HireFilter extends CarFilter {
  book: number;
  side: Side;
  party: string | null;
  unpricedOnly: 0 | 1;
}

export interface HireOrder extends Page {
  sort?: (typeof HIRE_SORTS)[number] | undefined;
  descending?: boolean | undefined;
}

const FILTERED = `FROM derived_hire WHERE book = :book AND ${CAR_FILTER_SQL} AND side = :side
  AND (:party IS NULL OR party = :party) AND unpriced >= :unpricedOnly`;

const INSERT = `INSERT INTO derived_hire (book, car, party, side, unconfirmedHours, unpriced, ${AMOUNTS.join(', ')})
  VALUES (?, ?, ?, ?, ?, ?, ${AMOUNTS.map(() => '?').join(', ')})`;

export function insertHire(db: Database, book: number, car: Car, side: Side, party: string, hire: Hire): void {
  const lines = hire.statementLines;
  statement(db, INSERT).run(
    book,
    car,
    party,
    side,
    hire.unconfirmedHours,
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
    lines.length > 0 ? sum(lines, (line) => line.hours) : null,
    lines.length > 0 ? sum(lines, (line) => line.cents) : null,
  );
}

export function hireRows(db: Database, filter: HireFilter, order: HireOrder): IterableIterator<HireRow> {
  const sql = `SELECT car, party, unconfirmedHours, unpriced, ${AMOUNTS.join(', ')} ${FILTERED}
    ORDER BY ${order.sort ?? 'car'} ${order.descending ? 'DESC' : 'ASC'} NULLS LAST, car, party LIMIT :limit OFFSET :offset`;
  return statement<HireRow>(db, sql).iterate({ ...filter, ...pageParameters(order) });
}

export function partyRows(db: Database, filter: HireFilter): PartyRow[] {
  const sums = AMOUNTS.map((amount) => `sum(${amount}) AS ${amount}`).join(', ');
  const sql = `SELECT party, count(*) AS cars, sum(unpriced) AS unpricedCars, ${sums} ${FILTERED}
    GROUP BY party ORDER BY sum(cents) DESC NULLS LAST, party`;
  return statement<PartyRow>(db, sql).all(filter);
}
