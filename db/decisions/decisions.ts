import type { Car } from '../../core/common/car.ts';
import type { Month } from '../../core/common/time.ts';
import type { DecisionAction } from '../../core/findings/status.ts';
import { column, type Database, insert, statement } from '../file/database.ts';
import type { RoadMonthName } from '../results/road-months.ts';
import type { Stamp } from '../settings/log.ts';

/** One action on one or more findings, dated to the latest of their months. An `undo` reverses the decision in `undoes`. */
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

const DECIDED = 'decision_finding JOIN kept_finding ON kept_finding.id = finding';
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

/** The decision with this number, or else the user's latest, on a finding of these months (a JSON list), unless it has been undone. */
export function undoableDecision(
  db: Database,
  which: { road: string; months: string; user: string; id: number | null },
): { id: number; action: DecisionAction; month: Month } | undefined {
  const sql = `SELECT id, action, month FROM decision
    WHERE road = :road AND coalesce(id = :id, user = :user) AND action <> 'undo' AND NOT ${UNDONE}
    AND EXISTS (SELECT 1 FROM ${DECIDED} WHERE decision_finding.decision = decision.id
      AND kept_finding.month IN (SELECT value FROM json_each(:months)))
    ORDER BY id DESC LIMIT 1`;
  return statement<{ id: number; action: DecisionAction; month: Month }>(db, sql).get(which);
}

export function findingsDecidedBy(db: Database, decision: number): { id: string; car: Car; month: Month }[] {
  const sql = `SELECT id, car, month FROM ${DECIDED} WHERE decision = ?`;
  return statement<{ id: string; car: Car; month: Month }>(db, sql).all(decision);
}

/** The months in which the road has accepted a finding. */
export function decidedMonths(db: Database, road: string): Month[] {
  const accepting = "SELECT id FROM decision WHERE road = ? AND action = 'accept'";
  return column(db, `SELECT DISTINCT month FROM ${DECIDED} WHERE decision IN (${accepting})`, road);
}
