import { type Coverage, NO_COVERAGE, type RoadMonthName } from '../../core/reference/coverage.ts';
import { type Database, jsonColumn, statement } from '../file/database.ts';

export interface Covered extends RoadMonthName {
  /** The road of `claims` is blank where it is the car's owner, whom the equipment table may yet change. */
  subject: 'onHandRuns' | 'mileage' | 'claims';
}

export function insertCovered(db: Database, source: number, covered: Iterable<Covered>): void {
  const sql = 'INSERT INTO derived_covered (source, subject, month, road) VALUES (:source, :subject, :month, :road)';
  for (const one of covered) statement(db, sql).run({ ...one, source });
}

/** Oldest first. */
export function coveredMonths(db: Database, subject: Covered['subject']): RoadMonthName[] {
  const sql = 'SELECT DISTINCT month, road FROM derived_covered WHERE subject = ? ORDER BY month, road';
  return statement<RoadMonthName>(db, sql).all(subject);
}

export function storedCoverage(db: Database): Coverage {
  return jsonColumn<Coverage>(db, 'SELECT json FROM derived_coverage')[0] ?? NO_COVERAGE;
}

export function saveCoverage(db: Database, coverage: Coverage): void {
  statement(db, 'REPLACE INTO derived_coverage (rowid, json) VALUES (1, ?)').run(JSON.stringify(coverage));
}
