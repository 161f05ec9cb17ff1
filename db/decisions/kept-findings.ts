import type { Car } from '../../core/common/car.ts';
import type { Minute } from '../../core/common/time.ts';
import { column, type Database, statement } from '../file/database.ts';
import { AMONG_CARS, amongCars } from '../results/car-filter.ts';
import { type NamedFinding, NO_CAR } from '../results/findings.ts';
import { LATEST_SOURCE } from '../results/recompute-at.ts';
import type { RoadMonthName } from '../results/road-months.ts';

/** A finding that survives a rebuild, because someone acted on it or because it is no longer raised. */
interface KeptFinding {
  finding: NamedFinding;
  resolvedDay: Minute | null;
}

const UNHANDLED = `NOT EXISTS (SELECT 1 FROM decision_finding WHERE finding = kept_finding.id)
  AND NOT EXISTS (SELECT 1 FROM reclaim_item WHERE finding = kept_finding.id)
  AND NOT EXISTS (SELECT 1 FROM outgoing_finding WHERE finding = kept_finding.id)`;

export function keepFinding(db: Database, { road, month }: RoadMonthName, { finding, resolvedDay }: KeptFinding): void {
  const { id, kind, car, counterparty, direction, hours, cents, deadline, unconfirmed } = finding;
  const { explanation, remedy, disputed, evidence, doubts } = finding;
  const amounts = { direction, hours, cents, disputed, unconfirmed, doubts };
  const lines = evidence.map(({ source, line }) => ({ source, line }));
  const json = JSON.stringify({
    id,
    kind,
    car,
    counterparty,
    ...amounts,
    deadline,
    splc: finding.splc,
    cause: finding.cause,
    explanation,
    remedy,
    evidence: lines,
  });
  statement(
    db,
    `INSERT INTO kept_finding (id, road, month, car, json, resolved_day) VALUES (?, ?, ?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET json = excluded.json, resolved_day = excluded.resolved_day`,
  ).run(id, road, month, car ?? NO_CAR, json, resolvedDay);
}

export function keptFindings(db: Database, { road, month }: RoadMonthName, cars: readonly Car[]): KeptFinding[] {
  const sql = `SELECT json, resolved_day AS resolvedDay FROM kept_finding
    WHERE road = ? AND month = ? AND ${AMONG_CARS}`;
  return statement<{ json: string; resolvedDay: Minute | null }>(db, sql)
    .all(road, month, ...amongCars(cars))
    .map(({ json, resolvedDay }) => ({ finding: { doubts: [], ...JSON.parse(json) }, resolvedDay }));
}

export function keptCars(db: Database, { road, month }: RoadMonthName): Car[] {
  return column(db, 'SELECT DISTINCT car FROM kept_finding WHERE road = ? AND month = ? AND car > 0', road, month);
}

export function resolvedDayOf(db: Database, id: string): Minute | null {
  return column<Minute | null>(db, 'SELECT resolved_day FROM kept_finding WHERE id = ?', id)[0] ?? null;
}

/** Forgets a finding unless someone acted on it. */
export function releaseFinding(db: Database, id: string): void {
  statement(db, `DELETE FROM kept_finding WHERE id = ? AND ${UNHANDLED}`).run(id);
}

/** Forgets the findings that cite these files, unless someone acted on them. */
export function releaseFindingsFrom(db: Database, sources: readonly number[]): void {
  const sql = `DELETE FROM kept_finding WHERE ${UNHANDLED} AND EXISTS (
    SELECT 1 FROM json_each(kept_finding.json, '$.evidence') AS cited
    WHERE cited.value ->> 'source' IN (SELECT value FROM json_each(?)))`;
  const ids = column<string>(db, `${sql} RETURNING id`, JSON.stringify(sources));
  statement(db, 'DELETE FROM correction WHERE finding IN (SELECT value FROM json_each(?))').run(JSON.stringify(ids));
}

/**
 * Copies findings before all results are thrown away, so that one which is not raised again is still listed as put
 * right: those of the road months with changes yet to be computed, and those that cite the `replaced` files.
 */
export function keepUncheckedFindings(db: Database, replaced: readonly number[] = []): void {
  const sql = `INSERT OR IGNORE INTO kept_finding (id, road, month, car, json)
    SELECT found.id, road, month, car, json_object('id', found.id, 'kind', kind, 'car', nullif(car, ${NO_CAR}),
      'counterparty', counterparty, 'direction', direction, 'hours', hours, 'cents', cents, 'deadline', deadline,
      'unconfirmed', json(iif(unconfirmed, 'true', 'false')), 'explanation', details ->> 0, 'remedy', details ->> 1,
      'disputed', details -> 2, 'doubts', details -> 4, 'evidence', json((
        SELECT json_group_array(json_object('source', value ->> 0, 'line', value ->> 1)) FROM json_each(details, '$[3]'))))
    FROM derived_road_month JOIN derived_finding AS found ON roadMonth = derived_road_month.id
    WHERE state <> 'resolved' AND json_valid(details) AND (NOT isWhole OR throughSource < ${LATEST_SOURCE} OR dueToday = 0
      OR EXISTS (SELECT 1 FROM json_each(details, '$[3]') WHERE value ->> 0 IN (SELECT value FROM json_each(?))))`;
  statement(db, sql).run(JSON.stringify(replaced));
}
