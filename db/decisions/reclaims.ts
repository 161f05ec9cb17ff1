import type { Car } from '../../core/common/car.ts';
import type { Month } from '../../core/common/time.ts';
import type { DisputedHours } from '../../core/findings/finding.ts';
import type { FindingKind } from '../../core/findings/kinds.ts';
import type { Claimed } from '../../core/reclaims/claimable.ts';
import type { ReclaimKind, ReclaimStep } from '../../core/reclaims/reclaim-progress.ts';
import { column, type Database, insert, statement } from '../file/database.ts';
import { AMONG_CARS, amongCars } from '../results/car-filter.ts';
import type { RowList } from '../results/row-list.ts';
import type { Stamp } from '../settings/log.ts';
import { VOID_RUNS } from './runs.ts';

export interface Reclaim {
  number: number;
  road: string;
  counterparty: string;
  kind: ReclaimKind;
}

export interface ReclaimSums extends Reclaim {
  itemCount: number;
  hours: number;
  cents: number;
  firstMonth: Month | null;
  lastMonth: Month | null;
}

export interface StoredStep extends ReclaimStep, Stamp {
  note: string;
}

/** The finding as it was when claimed. Files are named in full, since an import may be removed later. */
interface ItemDetails {
  kind: FindingKind;
  findingCents: number;
  unconfirmed: boolean;
  explanation: string;
  runs: DisputedHours[];
  /** What statement lines had already moved between the two roads. Earlier releases did not keep it. */
  lineCents?: number[];
  evidence: { source: number; line: number; file: string; sha256: string }[];
}

export interface ReclaimItem extends Claimed, ItemDetails {
  reclaim: number;
  month: Month;
  car: Car;
}

const RECLAIMS = `SELECT number, road, counterparty, kind, count(finding) AS itemCount, coalesce(sum(hours), 0) AS hours,
  coalesce(sum(cents), 0) AS cents, min(month) AS firstMonth, max(month) AS lastMonth
  FROM reclaim LEFT JOIN reclaim_item ON reclaim = number`;

export function insertReclaim(db: Database, reclaim: Omit<Reclaim, 'number'>): number {
  return insert(db, 'reclaim', reclaim);
}

export function findReclaim(db: Database, number: number): ReclaimSums | undefined {
  return statement<ReclaimSums>(db, `${RECLAIMS} WHERE number = ? GROUP BY number`).get(number);
}

/** Newest first. */
export function reclaimsOf(db: Database, road: string): ReclaimSums[] {
  return statement<ReclaimSums>(db, `${RECLAIMS} WHERE road = ? GROUP BY number ORDER BY number DESC`).all(road);
}

export function reclaimsInMonth(db: Database, month: Month): number[] {
  return column(db, 'SELECT DISTINCT reclaim FROM reclaim_item WHERE month = ?', month);
}

export function insertStep(db: Database, reclaim: number, step: StoredStep): void {
  insert(db, 'reclaim_step', { ...step, reclaim, shares: step.shares && JSON.stringify(step.shares) });
}

/** Oldest first. The payments of a run that was voided are left out. */
export function stepsOf(db: Database, reclaim: number): StoredStep[] {
  const sql = `SELECT at, user, status, day, cents, note, run, shares FROM reclaim_step
    WHERE reclaim = ? AND (run IS NULL OR run NOT IN ${VOID_RUNS}) ORDER BY id`;
  const rows = statement<Omit<StoredStep, 'shares'> & { shares: string | null }>(db, sql).all(reclaim);
  return rows.map((row) => ({ ...row, shares: row.shares === null ? null : JSON.parse(row.shares) }));
}

export function markForDeduction(db: Database, reclaim: number, { at, user }: Stamp, isMarked: boolean): void {
  insert(db, 'reclaim_deduction', { reclaim, at, user, isMarked: Number(isMarked) });
}

export function isMarkedForDeduction(db: Database, reclaim: number): boolean {
  return (
    column(db, 'SELECT isMarked FROM reclaim_deduction WHERE reclaim = ? ORDER BY id DESC LIMIT 1', reclaim)[0] === 1
  );
}

export function monthsOfReclaim(db: Database, reclaim: number): Month[] {
  return column(db, 'SELECT DISTINCT month FROM reclaim_item WHERE reclaim = ?', reclaim);
}

/** By finding, the amounts of the statement lines that have made it good. */
export function creditsOfReclaim(db: Database, reclaim: number): Map<string, number[]> {
  const sql = 'SELECT finding, json FROM derived_credit WHERE reclaim = ?';
  const rows = statement<{ finding: string; json: string }>(db, sql).all(reclaim);
  return new Map(rows.map(({ finding, json }) => [finding, JSON.parse(json)]));
}

export function addCredits(
  rows: RowList,
  roadMonth: number,
  car: Car,
  { reclaim, finding }: Pick<ReclaimItem, 'reclaim' | 'finding'>,
  amounts: number[],
): void {
  rows.addNamed('derived_credit', { roadMonth, car, reclaim, finding, json: JSON.stringify(amounts) });
}

export function insertItem(
  db: Database,
  { reclaim, finding, month, car, hours, cents, ...details }: ReclaimItem,
): void {
  insert(db, 'reclaim_item', { reclaim, finding, month, car, hours, cents, json: JSON.stringify(details) });
}

/** Only a draft's items are ever deleted. */
export function deleteItems(db: Database, reclaim: number): void {
  statement(db, 'DELETE FROM reclaim_item WHERE reclaim = ?').run(reclaim);
}

function itemsWhere(db: Database, condition: string, ...parameters: unknown[]): ReclaimItem[] {
  const sql = `SELECT reclaim_item.* FROM reclaim_item JOIN reclaim ON number = reclaim
    WHERE ${condition} ORDER BY reclaim, car, month, finding`;
  return statement<Omit<ReclaimItem, keyof ItemDetails> & { json: string }>(db, sql)
    .all(...parameters)
    .map(({ json, ...row }) => ({ ...row, ...(JSON.parse(json) as ItemDetails) }));
}

export function itemsOfReclaim(db: Database, reclaim: number): ReclaimItem[] {
  return itemsWhere(db, 'reclaim = ?', reclaim);
}

export function itemsOfCar(db: Database, road: string, car: Car): ReclaimItem[] {
  return itemsWhere(db, 'car = ? AND road = ?', car, road);
}

export function reclaimsOnCars(db: Database, road: string, month: Month, cars: readonly Car[]): Reclaim[] {
  const sql = `SELECT DISTINCT number, road, counterparty, kind FROM reclaim_item JOIN reclaim ON number = reclaim
    WHERE road = ? AND month = ? AND ${AMONG_CARS} ORDER BY number`;
  return statement<Reclaim>(db, sql).all(road, month, ...amongCars(cars));
}

export function itemsOfFinding(db: Database, finding: string): ReclaimItem[] {
  return itemsWhere(db, 'finding = ?', finding);
}
