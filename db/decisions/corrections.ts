import type { Car } from '../../core/common/car.ts';
import type { Settings } from '../../core/common/settings.ts';
import type { Minute } from '../../core/common/time.ts';
import type { Correction } from '../../core/findings/correction.ts';
import type { Envelope } from '../../core/records/reading.ts';
import type { ReferenceRow } from '../../core/records/rows.ts';
import type { Coverage } from '../../core/reference/coverage.ts';
import { column, type Database, jsonColumn, statement } from '../file/database.ts';
import { AMONG_CARS, amongCars } from '../results/car-filter.ts';
import { NO_CAR } from '../results/findings.ts';
import { type AsOf, LATEST_SOURCE } from '../results/recompute-at.ts';
import type { RoadMonthName } from '../results/road-months.ts';
import type { LogRecord, Stamp } from '../settings/log.ts';

/** The latest file, run and log entry. */
interface Latest {
  source: number;
  run: number;
  log: number;
}

/** How the ledger stood when a road month was last computed, and so when its findings were last raised. */
export interface Baseline extends Latest, AsOf {
  at: string;
  derivation: string;
  settings: Settings;
  coverage: Coverage;
  hasPaidStatement: boolean;
  hasReceivedStatement: boolean;
  /** Missing from a baseline that an earlier release saved. */
  payers?: string[];
}

export function saveBaseline(db: Database, { road, month }: RoadMonthName, rest: Omit<Baseline, keyof Latest>): void {
  const sql = `REPLACE INTO month_baseline (road, month, json) VALUES (?, ?, json_set(?, '$.source', ${LATEST_SOURCE},
    '$.run', (SELECT ifnull(max(number), 0) FROM run), '$.log', (SELECT ifnull(max(id), 0) FROM log)))`;
  statement(db, sql).run(road, month, JSON.stringify(rest));
}

export function findBaseline(db: Database, { road, month }: RoadMonthName): Baseline | undefined {
  return jsonColumn<Baseline>(db, 'SELECT json FROM month_baseline WHERE road = ? AND month = ?', road, month)[0];
}

export function saveCorrection(
  db: Database,
  { road, month }: RoadMonthName,
  { id, car }: { id: string; car: Car | null },
  correction: Correction | undefined,
): void {
  if (!correction) statement(db, 'DELETE FROM correction WHERE finding = ?').run(id);
  else {
    const sql = 'REPLACE INTO correction (finding, road, month, car, json) VALUES (?, ?, ?, ?, ?)';
    statement(db, sql).run(id, road, month, car ?? NO_CAR, JSON.stringify(correction));
  }
}

export function findCorrection(db: Database, finding: string): Correction | undefined {
  return jsonColumn<Correction>(db, 'SELECT json FROM correction WHERE finding = ?', finding)[0];
}

/** By finding id. */
export function correctionsOnCars(
  db: Database,
  { road, month }: RoadMonthName,
  cars: readonly Car[],
): Map<string, Correction> {
  const sql = `SELECT finding, json FROM correction
    WHERE road = ? AND month = ? AND ${AMONG_CARS}`;
  const rows = statement<{ finding: string; json: string }>(db, sql).all(road, month, ...amongCars(cars));
  return new Map(rows.map(({ finding, json }) => [finding, JSON.parse(json)]));
}

/** The findings that were put right, wholly or in part. An earlier release resolved findings and kept no correction. */
export function correctedIds(db: Database, { road, month }: RoadMonthName): string[] {
  const sql = `SELECT finding FROM correction WHERE road = :road AND month = :month
    UNION SELECT id FROM kept_finding WHERE road = :road AND month = :month AND resolved_day IS NOT NULL`;
  return column(db, sql, { road, month });
}

export interface ImportedFile extends Stamp {
  name: string;
  path: string;
  import: number;
  day: Minute;
  /** Its import took the place of earlier files. */
  replaces: 0 | 1;
}

export function importedFile(db: Database, source: number): ImportedFile {
  const sql = `SELECT name, path, import, at, user, ifnull(day, unixepoch(date(at)) / 60) AS day, EXISTS (
    SELECT 1 FROM log WHERE action = 'import' AND detail GLOB 'Import ' || import || ': *, in place of *') AS replaces
    FROM source JOIN import ON import = import.id WHERE source.id = ?`;
  return statement<ImportedFile>(db, sql).get(source) as ImportedFile;
}

/** Every reference row, replaced ones too, in the order imported. */
export function everyRow(db: Database): { key: string; row: ReferenceRow }[] {
  return statement<{ key: string; json: string }>(db, 'SELECT key, json FROM derived_row ORDER BY rowid')
    .all()
    .map(({ key, json }) => ({ key, row: JSON.parse(json) }));
}

export function envelopesAfter(db: Database, source: number): Envelope[] {
  return jsonColumn(db, 'SELECT json FROM derived_envelope WHERE source > ? ORDER BY rowid', source);
}

export function loggedAfter(db: Database, id: number, actions: readonly string[]): LogRecord[] {
  const sql = `SELECT at, user, action, detail FROM log
    WHERE id > ? AND action IN (SELECT value FROM json_each(?)) ORDER BY id`;
  return statement<LogRecord>(db, sql).all(id, JSON.stringify(actions));
}
