import type { Car } from '../../core/common/car.ts';
import type { DecisionAction } from '../../core/findings/status.ts';
import { column, type Database, insert, statement } from '../file/database.ts';
import type { RoadMonthName } from '../results/road-months.ts';
import type { Stamp } from '../settings/log.ts';

/** One action on one or more findings. An `undo` reverses the decision in `undoes`. */
export interface Decision extends RoadMonthName, Stamp {
  action: DecisionAction | 'undo';
  note: string;
  undoes: number | null;
}

/** A decision about one finding. `cents` is the finding's amount at that time. */
export interface FindingDecision extends Stamp {
  id: number;
  action: DecisionAction;
  note: string;
  cents: number | null;
  undone: 0 | 1;
}

const UNDONE = 'EXISTS (SELECT 1 FROM decision AS undoing WHERE undoing.undoes = decision.id)';

export function insertDecision(
  db: Database,
  decision: Decision,
  findings: readonly { id: string; cents: number | null }[],
): number {
  const number = insert(db, 'decision', decision);
  for (const { id, cents } of findings) insert(db, 'decision_finding', { finding: id, decision: number, cents });
  return number;
}

/** Oldest first. */
export function decisionsOn(db: Database, finding: string): FindingDecision[] {
  const sql = `SELECT id, at, user, action, note, cents, ${UNDONE} AS undone
    FROM decision_finding JOIN decision ON id = decision WHERE finding = ? ORDER BY id`;
  return statement<FindingDecision>(db, sql).all(finding);
}

/** The decision with this number, or else the user's latest in the road month, unless it has been undone. */
export function undoableDecision(
  db: Database,
  which: RoadMonthName & { user: string; id: number | null },
): { id: number; action: DecisionAction } | undefined {
  const sql = `SELECT id, action FROM decision
    WHERE road = :road AND month = :month AND coalesce(id = :id, user = :user) AND action <> 'undo' AND NOT ${UNDONE}
    ORDER BY id DESC LIMIT 1`;
  return statement<{ id: number; action: DecisionAction }>(db, sql).get(which);
}

export function findingsDecidedBy(db: Database, decision: number): { id: string; car: Car }[] {
  const sql = 'SELECT id, car FROM decision_finding JOIN kept_finding ON id = finding WHERE decision = ?';
  return statement<{ id: string; car: Car }>(db, sql).all(decision);
}

/** The months in which the road has accepted a finding. */
export function decidedMonths(db: Database, road: string): number[] {
  return column(db, "SELECT DISTINCT month FROM decision WHERE road = ? AND action = 'accept'", road);
}
