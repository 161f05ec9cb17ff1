// A road month's hire and findings, in the groups that Trends charts.
import type { StatementCause } from '../../core/findings/finding.ts';
import { type Database, statement } from '../file/database.ts';
import { FINDING_SUMS, type FindingSum } from './findings.ts';
import { CONNECTION_AS_CLOSED } from './hire.ts';

export interface CostSum {
  /** An owner or a connection. */
  key: string;
  cars: number;
  /** The cars that have an amount. */
  ratedCars: number;
  unpricedCars: number;
  milesUnknownCars: number;
  hours: number;
  cents: number;
  unconfirmedCents: number;
}

/** `closing` reads the lines that it froze, instead of the current ones. */
export interface PayableLines {
  roadMonth: number;
  closing: number | null;
}

function linesOf({ closing }: PayableLines): string {
  const lines =
    closing === null
      ? 'derived_hire WHERE roadMonth = :roadMonth'
      : `(SELECT *, ${CONNECTION_AS_CLOSED} AS connection FROM closing_line) WHERE closing = :closing`;
  return `${lines} AND side = 'payables' AND isDue`;
}

const CARS =
  'count(*) AS cars, count(cents) AS ratedCars, sum(unpriced) AS unpricedCars, sum(milesUnknown) AS milesUnknownCars';

export function costsByOwner(db: Database, lines: PayableLines): CostSum[] {
  const sql = `SELECT party AS key, ${CARS}, sum(hours) AS hours, ifnull(sum(cents), 0) AS cents,
    sum(unconfirmedCents) AS unconfirmedCents FROM ${linesOf(lines)} GROUP BY party`;
  return statement<CostSum>(db, sql).all(lines);
}

/** A car counts under each of its connections. */
export function costsByConnection(db: Database, lines: PayableLines): CostSum[] {
  const sql = `SELECT ifnull(share.key, connection) AS key, ${CARS}, sum(ifnull(share.value ->> 0, hours)) AS hours,
    sum(coalesce(share.value ->> 1, cents, 0)) AS cents, sum(ifnull(share.value ->> 2, unconfirmedCents)) AS unconfirmedCents
    FROM (SELECT * FROM ${linesOf(lines)}) LEFT JOIN json_each(iif(connection GLOB '{*', connection, NULL)) AS share GROUP BY 1`;
  return statement<CostSum>(db, sql).all(lines);
}

export type PlacedSum = FindingSum & { cause: StatementCause | null; splc: string | null };

/** Ignores shared hours. */
export function findingSumsByPlace(db: Database, roadMonth: number): PlacedSum[] {
  const sql = `SELECT kind, cause, splc, direction, state, unconfirmed, NULL AS counterparty, 0 AS inDraft, NULL AS deadline,
    ${FINDING_SUMS} FROM derived_finding WHERE roadMonth = ? GROUP BY kind, cause, splc, direction, state, unconfirmed`;
  return statement<PlacedSum>(db, sql).all(roadMonth);
}
