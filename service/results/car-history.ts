import type { Car } from '../../core/common/car.ts';
import type { Month } from '../../core/common/time.ts';
import { type CarHistory, carHistory } from '../../core/history/car-history.ts';
import { sortFacts } from '../../core/tables/sort-facts.ts';
import { postedLinesOf } from '../../db/decisions/runs.ts';
import { factsOfCar } from '../../db/imports/facts.ts';
import type { Ledger } from '../runtime/ledger.ts';

/** All that one car's results for a month rest on. */
export function historyInMonth(ledger: Ledger, car: Car, month: Month): CarHistory {
  const posted = postedLinesOf(ledger.db, month, [car]).get(car);
  return carHistory(car, sortFacts(factsOfCar(ledger.db, car, month)), ledger.reference(), posted);
}
