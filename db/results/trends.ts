// A road month's hire and findings, in the groups that Trends charts.
import type { StatementCause } from '../../core/findings/finding.ts';
import { type Database, statement } from '../file/database.ts';
import { FINDING_SUMS, type FindingSum } from './findings.ts';
import { CONNECTION_AS_CLOSED } from './hire.ts';
import { cachedTotal } from './totals.ts';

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

const NO_COST = {
  cars: 0,
  ratedCars: 0,
  unpricedCars: 0,
  milesUnknownCars: 0,
  hours: 0,
  cents: 0,
  unconfirmedCents: 0,
};

function costsByOwner(db: Database, lines: PayableLines): CostSum[] {
  const sql = `SELECT party AS key, count(*) AS cars, count(cents) AS ratedCars, sum(unpriced) AS unpricedCars,
    sum(milesUnknown) AS milesUnknownCars, sum(hours) AS hours, ifnull(sum(cents), 0) AS cents,
    sum(unconfirmedCents) AS unconfirmedCents FROM ${linesOf(lines)} GROUP BY party`;
  return statement<CostSum>(db, sql).all(lines);
}

type Shares = Record<string, [hours: number, cents: number | null, unconfirmedCents: number]>;

/** A car counts under each of its connections. SQLite takes three times as long to unpack and group the shares itself. */
function costsByConnection(db: Database, lines: PayableLines): CostSum[] {
  const sql = `SELECT '[' || ifnull(group_concat(iif(connection GLOB '{*', connection,
      json_object(ifnull(connection, 'unknown'), json_array(hours, cents, unconfirmedCents)))), '') || ']',
    json_group_array(cents IS NOT NULL), json_group_array(unpriced), json_group_array(milesUnknown) FROM ${linesOf(lines)}`;
  const texts = statement<string[]>(db, sql).raw().get(lines) as string[];
  const [shares, rated, unpriced, milesUnknown] = texts.map((text) => JSON.parse(text));
  const sums = new Map<string, CostSum>();
  for (const [line, own] of (shares as Shares[]).entries()) {
    for (const key in own) {
      const [hours, cents, unconfirmedCents] = own[key] as Shares[string];
      const total = sums.get(key) ?? { key, ...NO_COST };
      if (total.cars === 0) sums.set(key, total);
      total.cars += 1;
      total.ratedCars += rated[line];
      total.unpricedCars += unpriced[line];
      total.milesUnknownCars += milesUnknown[line];
      total.hours += hours;
      total.cents += cents ?? 0;
      total.unconfirmedCents += unconfirmedCents;
    }
  }
  return [...sums.values()];
}

export function costSums(
  db: Database,
  { roadMonth, closing }: PayableLines,
): Record<'owners' | 'connections', CostSum[]> {
  const lines = { roadMonth, closing };
  return cachedTotal(db, roadMonth, 'hire', JSON.stringify({ trends: lines }), () => ({
    owners: costsByOwner(db, lines),
    connections: costsByConnection(db, lines),
  }));
}

export type PlacedSum = FindingSum & { cause: StatementCause | null; splc: string | null };

/** Ignores shared hours. */
export function findingSumsByPlace(db: Database, roadMonth: number): PlacedSum[] {
  const sql = `SELECT kind, cause, splc, direction, state, unconfirmed, NULL AS counterparty, 0 AS inDraft, NULL AS deadline,
    ${FINDING_SUMS} FROM derived_finding WHERE roadMonth = ? GROUP BY kind, cause, splc, direction, state, unconfirmed`;
  return statement<PlacedSum>(db, sql).all(roadMonth);
}
