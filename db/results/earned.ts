// Splits a month's hire at an hour when it is read, so that a new day recomputes no car.
import type { Car } from '../../core/common/car.ts';
import { MICRODOLLARS_PER_CENT } from '../../core/hire/pricing.ts';
import { type Database, statement } from '../file/database.ts';
import { isEveryCar } from './car-filter.ts';
import { filteredLines, type HireFilter } from './hire.ts';
import { cachedTotal } from './totals.ts';

/** The hire that lies after an hour of the month. `cents` leaves out what has no rate. */
export interface HireToCome {
  hours: number;
  cents: number;
}

/** `hour` counts from the start of the month. */
export type SplitFilter = HireFilter & { hour: number };

/** One period's hours after `:hour`. The periods are packed by `packedPeriods` in hire.ts. */
const HOURS_AFTER = 'max(0, value % 1000 - max(:hour, value / 1000 % 1000))';
const overPeriods = (figure: string): string => `(SELECT total(${figure}) FROM json_each(periods))`;
const COST_AFTER = overPeriods(`${HOURS_AFTER} * iif(value >= 1000000, loadedHourRate, emptyHourRate)`);

/** Half a cent rounds up, as in `toCents`. */
const EARNED = `CAST(microdollars - ${COST_AFTER} + ${MICRODOLLARS_PER_CENT / 2} AS INTEGER) / ${MICRODOLLARS_PER_CENT}`;

/** What has been earned is rounded once, like a month's hire, and the rest of the amount is to come. */
const TO_COME = `total(${overPeriods(HOURS_AFTER)}) AS hours,
  total(cents - ${EARNED}) AS cents`;

function partiesToCome(db: Database, filter: SplitFilter): (HireToCome & { party: string })[] {
  const sql = `SELECT party, ${TO_COME} ${filteredLines(filter)} AND lastHour > :hour GROUP BY party`;
  return statement<HireToCome & { party: string }>(db, sql).all(filter);
}

/** Only current lines can be split: a closing does not keep their periods. */
export function toComeByParty(db: Database, filter: SplitFilter): (HireToCome & { party: string })[] {
  if (!isEveryCar(filter)) return partiesToCome(db, filter);
  const whole = { ...filter, party: null, dueOnly: 0 as const };
  return cachedTotal(db, filter.roadMonth, 'hire', JSON.stringify(whole), () => partiesToCome(db, whole)).filter(
    ({ party }) => party === (filter.party ?? party),
  );
}

export function toComeOnLine(
  db: Database,
  { roadMonth, side, hour }: SplitFilter,
  car: Car,
  party: string,
): HireToCome {
  const sql = `SELECT ${TO_COME} FROM derived_hire
    WHERE roadMonth = :roadMonth AND side = :side AND car = :car AND party = :party AND lastHour > :hour`;
  return statement<HireToCome>(db, sql).get({ roadMonth, side, hour, car, party }) as HireToCome;
}
