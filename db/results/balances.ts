// Hire lines as an account sees them: what is due beside what has been paid.

import type { HireAccount } from '../../core/claims/answer.ts';
import type { Car } from '../../core/common/car.ts';
import type { Month } from '../../core/common/time.ts';
import { column, type Database, type Page, pageParameters, statement } from '../file/database.ts';
import type { Side } from './hire.ts';
import { cachedTotal } from './totals.ts';

/** A payables line on which something is left to pay or take back, or that has no rate. */
export interface BalanceRow {
  party: string;
  car: Car;
  hours: number;
  cents: number | null;
  loadedMiles: number;
  emptyMiles: number;
  mileageCents: number;
  appurtenanceCents: number;
  importedCents: number;
  hasImported: 0 | 1;
  hasPosted: 0 | 1;
  takenBackCents: number;
  askedCents: number;
  excessHours: number;
  excessCents: number;
  doubts: string | null;
  milesUnknown: 0 | 1;
}

export interface AccountSums {
  dueCents: number;
  /** On statements and in runs, less what imported reclaim lines took back. */
  paidCents: number;
  unconfirmedCents: number;
  /** Lines that the figures leave out, because they have no rate. */
  unpricedCars: number;
  /** Lines whose miles the ledger lacks, so that what is due may leave their mileage out. */
  milesUnknownCars: number;
}

export interface AccountRow {
  car: Car;
  hours: number;
  dueCents: number | null;
  paidHours: number;
  paidCents: number;
  unconfirmedCents: number;
}

const PAID = '(ifnull(statementCents, 0) - takenBackCents)';
const BALANCE = `dueCents - ${PAID} + askedCents - agreedCents`;
const DUE = '(dueCents + concededCents)';

export function balanceRows(db: Database, roadMonth: number): BalanceRow[] {
  const sql = `SELECT party, car, hours - ifnull(statementHours, 0) + askedHours - agreedHours AS hours, ${BALANCE} AS cents,
    loadedMiles, emptyMiles, ifnull(mileageCents, 0) AS mileageCents, ifnull(appurtenanceCents, 0) AS appurtenanceCents,
    ifnull(statementCents, 0) - postedCents AS importedCents, hasImported, postedCents <> 0 AS hasPosted, takenBackCents,
    ifnull(statementHours, 0) - hours AS excessHours, ifnull(statementCents, 0) - dueCents AS excessCents, askedCents,
    doubts, milesUnknown
    FROM derived_hire WHERE roadMonth = ? AND side = 'payables' AND ifnull(${BALANCE} <> 0, isDue OR postedCents <> 0)`;
  return statement<BalanceRow>(db, sql).all(roadMonth);
}

/** What is due, paid and asked back for one car. A car with no line has nothing. */
export function hireAccountOf(
  db: Database,
  line: { roadMonth: number; car: Car; party: string },
): Pick<HireAccount, 'due' | 'paid' | 'askedBack'> & { importedCents: number } {
  const sql = `SELECT json_object('due', json_object('hours', total(hours), 'cents', total(dueCents)),
    'paid', json_object('hours', total(statementHours), 'cents', total(statementCents)),
    'askedBack', json_object('hours', total(askedHours), 'cents', total(askedCents + takenBackCents)),
    'importedCents', total(statementCents - postedCents))
    FROM derived_hire WHERE roadMonth = :roadMonth AND side = 'payables' AND car = :car AND party = :party`;
  return JSON.parse(column<string>(db, sql, line)[0] as string);
}

export function accountSums(db: Database, roadMonth: number): (AccountSums & { side: Side; party: string })[] {
  const sql = `SELECT side, party, ifnull(sum(${DUE}), 0) AS dueCents, ifnull(sum(iif(dueCents IS NULL, 0, ${PAID})), 0) AS paidCents,
    sum(unconfirmedCents) AS unconfirmedCents, sum(dueCents IS NULL) AS unpricedCars,
    sum(milesUnknown) AS milesUnknownCars FROM derived_hire
    WHERE roadMonth = ? AND (isDue OR statementCents IS NOT NULL) GROUP BY side, party`;
  return cachedTotal(db, roadMonth, 'accounts', '{}', () =>
    statement<AccountSums & { side: Side; party: string }>(db, sql).all(roadMonth),
  );
}

/** `alsoCars` are listed even when they are settled on the statements. */
export function accountRows(
  db: Database,
  filter: { roadMonth: number; side: Side; party: string; openOnly: boolean; alsoCars: readonly Car[] },
  page: Page = {},
): AccountRow[] {
  const sql = `SELECT car, hours, ${DUE} AS dueCents, ifnull(statementHours, 0) AS paidHours, ${PAID} AS paidCents, unconfirmedCents
    FROM derived_hire WHERE roadMonth = :roadMonth AND side = :side AND party = :party AND (isDue OR statementCents IS NOT NULL)
    AND (NOT :openOnly OR ${DUE} IS NOT ${PAID} OR car IN (SELECT value FROM json_each(:alsoCars)))
    ORDER BY car LIMIT :limit OFFSET :offset`;
  const parameters = { ...filter, openOnly: Number(filter.openOnly), alsoCars: JSON.stringify(filter.alsoCars) };
  return statement<AccountRow>(db, sql).all({ ...parameters, ...pageParameters(page) });
}

/** The miles and their amounts that the road's runs have paid to a party for a car and month. */
export function postedMileage(
  db: Database,
  line: { road: string; party: string; car: Car; month: Month },
): Pick<BalanceRow, 'loadedMiles' | 'emptyMiles' | 'mileageCents' | 'appurtenanceCents'> {
  const sql = `SELECT total(loadedMiles) AS loadedMiles, total(emptyMiles) AS emptyMiles, total(mileageCents) AS mileageCents,
    total(appurtenanceCents) AS appurtenanceCents FROM run_line JOIN run ON number = run WHERE run_line.month = :month
    AND car = :car AND party = :party AND road = :road AND run NOT IN (SELECT run FROM run_step WHERE action = 'voided')`;
  return statement<BalanceRow>(db, sql).get(line) as BalanceRow;
}
