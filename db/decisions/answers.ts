import type { Amount, EffectiveAnswer } from '../../core/claims/answer.ts';
import type { Car } from '../../core/common/car.ts';
import { groupBy } from '../../core/common/lists.ts';
import type { Minute, Month } from '../../core/common/time.ts';
import { column, type Database, insert, statement } from '../file/database.ts';
import { AMONG_CARS, amongCars } from '../results/car-filter.ts';
import type { RoadMonthName } from '../results/road-months.ts';
import type { RowList } from '../results/row-list.ts';
import type { Stamp } from '../settings/log.ts';
import { VOID_RUNS } from './runs.ts';

export interface StoredAnswer extends EffectiveAnswer, Stamp {}

type Frozen = 'claim' | 'judgment' | 'account';

const EFFECTIVE = 'number NOT IN (SELECT answer FROM answer_withdrawal)';
const PAID_LINES = `FROM run_line WHERE run_line.answer = number AND run NOT IN ${VOID_RUNS}`;

export function insertAnswer(
  db: Database,
  { claim, judgment, account, ...answer }: Omit<StoredAnswer, 'number' | 'paidHours' | 'paidCents' | 'run'>,
): number {
  const { id, road, car, month } = claim;
  const json = JSON.stringify({ claim, judgment, account });
  return insert(db, 'answer', { ...answer, claim: id, road, car, month, json });
}

export function insertWithdrawal(db: Database, answer: number, step: Stamp & { day: Minute; reason: string }): void {
  insert(db, 'answer_withdrawal', { ...step, answer });
}

function answersWhere(db: Database, condition: string, ...parameters: unknown[]): StoredAnswer[] {
  const sql = `SELECT number, at, user, day, agreedHours, agreedCents, note, json, (SELECT max(run) ${PAID_LINES}) AS run,
    (SELECT total(hours) ${PAID_LINES}) AS paidHours, (SELECT total(cents) ${PAID_LINES}) AS paidCents
    FROM answer WHERE ${condition} AND ${EFFECTIVE} ORDER BY number`;
  return statement<Omit<StoredAnswer, Frozen> & { json: string }>(db, sql)
    .all(...parameters)
    .map(({ json, ...row }) => ({ ...row, ...(JSON.parse(json) as Pick<StoredAnswer, Frozen>) }));
}

/** The answers that are not withdrawn, oldest first. */
export function answersOfRoad(db: Database, road: string): StoredAnswer[] {
  return answersWhere(db, 'road = ?', road);
}

export function answersOnCars(db: Database, name: RoadMonthName, cars: readonly Car[]): Map<Car, StoredAnswer[]> {
  const condition = `road = ? AND month = ? AND ${AMONG_CARS}`;
  return groupBy(answersWhere(db, condition, name.road, name.month, ...amongCars(cars)), ({ claim }) => claim.car);
}

export function carsAnsweredIn(db: Database, { road, month }: RoadMonthName): Car[] {
  return column(db, 'SELECT DISTINCT car FROM answer WHERE road = ? AND month = ?', road, month);
}

/** The months in which an answer may still have something to pay. */
export function monthsAgreed(db: Database, road: string): Month[] {
  const sql = `SELECT DISTINCT month FROM answer WHERE road = ? AND ${EFFECTIVE}
    AND agreedCents > (SELECT total(cents) ${PAID_LINES}) + (json ->> '$.claim.deductedCents')`;
  return column(db, sql, road);
}

export function addAmountToPay(rows: RowList, roadMonth: number, answer: EffectiveAnswer, amount: Amount): void {
  rows.addNamed('derived_to_pay', { roadMonth, car: answer.claim.car, answer: answer.number, ...amount });
}

/** What the next run pays under an answer, as of the last time that its month was computed. */
export function amountToPay(db: Database, answer: number): Amount {
  const sql = 'SELECT hours, cents FROM derived_to_pay WHERE answer = ?';
  return statement<Amount>(db, sql).get(answer) ?? { hours: 0, cents: 0 };
}
