// Which of a road month's cars must be computed again.
import { isDeepStrictEqual } from 'node:util';
import type { Car } from '../../core/common/car.ts';
import type { ReferenceRow } from '../../core/records/rows.ts';
import { SeriesIndex } from '../../core/records/series-index.ts';
import { equipmentOf } from '../../core/reference/equipment.ts';
import { changesNothing } from '../../core/tables/effective-rows.ts';
import { carsAnsweredIn } from '../../db/decisions/answers.ts';
import { findBaseline } from '../../db/decisions/corrections.ts';
import { keptCars } from '../../db/decisions/kept-findings.ts';
import { carsPostedIn, hasImportedPayment, monthPayment, paidCars, payersOf } from '../../db/decisions/runs.ts';
import type { Database } from '../../db/file/database.ts';
import { allCars } from '../../db/imports/facts.ts';
import { rowChangesAfter } from '../../db/imports/reference-rows.ts';
import { type AsOf, dueCars } from '../../db/results/recompute-at.ts';
import { carsWithRowsIn, lastSourceIncluded, type StoredRoadMonth, stalenessOf } from '../../db/results/road-months.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { MonthPayments } from './car-batch.ts';

/** What to compute in one road month, besides the findings about messages. */
export interface Work {
  roadMonth: StoredRoadMonth & MonthPayments;
  cars: ReadonlySet<Car>;
  /** Also any car whose month depends on a file later than this one. */
  afterSource: number;
}

function paymentsOf(ledger: Ledger, roadMonth: StoredRoadMonth): MonthPayments {
  const { db } = ledger;
  const { road, month } = roadMonth;
  const reference = ledger.reference();
  return {
    hasPaidStatement: monthPayment(db, roadMonth) === 'here' || hasImportedPayment(db, roadMonth, false),
    hasReceivedStatement: paidCars(db, month).some((car) => equipmentOf(car, reference).owner === road),
    payers: payersOf(db, month),
  };
}

function everyCar(db: Database, roadMonth: StoredRoadMonth): Car[] {
  return [
    ...allCars(db),
    ...keptCars(db, roadMonth),
    ...carsPostedIn(db, roadMonth.month),
    ...carsAnsweredIn(db, roadMonth),
  ];
}

/** A row that names a series of cars bears on those. Any other, such as a junction's, may bear on all. */
function carsUnder(rows: readonly ReferenceRow[], cars: () => Car[]): Car[] {
  if (rows.length === 0) return [];
  const series = rows.filter((row) => 'fromNumber' in row);
  if (series.length < rows.length) return cars();
  const index = new SeriesIndex(series);
  return cars().filter((car) => index.covering(car).length > 0);
}

/** A row that is imported again changes no figure, but it takes the earlier one's place as evidence. */
function carsUnderNewRows(db: Database, roadMonth: StoredRoadMonth, afterSource: number): Car[] {
  // Names, addresses and account codes affect no result.
  const changes = rowChangesAfter(db, afterSource).filter(({ after }) => after.table !== 'parties');
  const rowsThat = (repeat: boolean): ReferenceRow[] =>
    changes.filter((change) => changesNothing(change) === repeat).map(({ after }) => after);
  return [
    ...carsUnder(rowsThat(false), () => everyCar(db, roadMonth)),
    ...carsUnder(rowsThat(true), () => carsWithRowsIn(db, roadMonth.id, ['derived_finding', 'derived_claim'])),
  ];
}

/** None if the road month is up to date. */
export function workFor(ledger: Ledger, stored: StoredRoadMonth, asOf: AsOf): Work[] {
  const { db } = ledger;
  const staleness = stalenessOf(db, stored, asOf);
  if (staleness === 'none') return [];
  const roadMonth = { ...stored, ...paymentsOf(ledger, stored) };
  const baseline = findBaseline(db, stored);
  const hasChanged = (key: keyof MonthPayments): boolean => !isDeepStrictEqual(baseline?.[key], roadMonth[key]);
  // Once a side's first statement line has arrived, every car that the statements leave out is unpaid.
  if (staleness === 'all' || hasChanged('hasPaidStatement') || hasChanged('hasReceivedStatement'))
    return [{ roadMonth, cars: new Set(everyCar(db, stored)), afterSource: Infinity }];
  const afterSource = lastSourceIncluded(db, stored);
  const cars = [
    ...dueCars(db, stored.id, asOf),
    ...carsUnderNewRows(db, stored, afterSource),
    // The verdict on a reclaim depends on whether the ledger has its claimant's payments.
    ...(hasChanged('payers') ? carsWithRowsIn(db, stored.id, ['derived_claim']) : []),
  ];
  return [{ roadMonth, cars: new Set(cars), afterSource }];
}
