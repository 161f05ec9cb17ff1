// The claims received, each with its verdict. An answered claim is listed as it was when it was answered.

import type { EffectiveAnswer } from '../../core/claims/answer.ts';
import type { Verdict } from '../../core/claims/claim.ts';
import type { Car } from '../../core/common/car.ts';
import type { Minute, Month } from '../../core/common/time.ts';
import type { JudgedClaim } from '../../core/verdicts/judge.ts';
import { column, type Database, jsonColumn, type Page, pageParameters, statement } from '../file/database.ts';
import type { Stamp } from '../settings/log.ts';
import { CAR_FILTER_SQL, type CarFilter } from './car-filter.ts';
import type { RowList } from './row-list.ts';

export interface StoredClaim extends JudgedClaim {
  answer: (EffectiveAnswer & Stamp) | null;
}

/** `roadMonths` is a JSON list. A null lets every claim pass. */
export interface ClaimFilter {
  roadMonths: string;
  isAnswered: 0 | 1 | null;
  verdict: Verdict | null;
  claimant: string | null;
  car: Car | null;
  /** In capitals. It finds a claimant, a part of a reference, or the cars that the `CarFilter` passes. */
  search: string | null;
}

export interface ClaimSums {
  count: number;
  cents: number;
  validCents: number;
  toPayCents: number;
}

const OF_ROAD = 'roadMonth IN (SELECT value FROM json_each(:roadMonths))';
// The unary plus keeps SQLite on the index that is in the queue's order and holds every column that is filtered.
const FILTERED = `FROM derived_claim WHERE +${OF_ROAD} AND isAnswered = ifnull(:isAnswered, isAnswered)
  AND verdict = ifnull(:verdict, verdict) AND claimant = ifnull(:claimant, claimant) AND car = ifnull(:car, car)
  AND (:search IS NULL OR claimant = :search OR instr(upper(reference), :search) OR (${CAR_FILTER_SQL}))`;
const ORDER = 'ORDER BY received, reference, id';

export function addClaim(rows: RowList, roadMonth: number, judged: JudgedClaim): void {
  const { claim, judgment } = judged.answer ?? judged;
  const { car, id, claimant, reference, received, cents } = claim;
  const { verdict, validCents } = judgment;
  const state = {
    isAnswered: Number(judged.answer !== null),
    toPayCents: judged.toPayCents,
    json: JSON.stringify(judged),
  };
  rows.addNamed('derived_claim', {
    roadMonth,
    car,
    id,
    claimant,
    reference,
    received,
    cents,
    verdict,
    validCents,
    ...state,
  });
}

/** The months in which a row or a reclaim line may ask something of the road, or in which it has answered. */
export function monthsClaimed(db: Database, road: string): Month[] {
  const sql = `SELECT month FROM derived_covered WHERE subject = 'claims' AND road IN (:road, '')
    UNION SELECT month FROM answer WHERE road = :road
    UNION SELECT run_line.month FROM run JOIN run_line ON run = number WHERE road <> :road AND type = 'reclaim' AND party = :road`;
  return column(db, sql, { road });
}

/** By date received and reference. */
export function claimRows(db: Database, filter: ClaimFilter & CarFilter, page: Page = {}): StoredClaim[] {
  const sql = `SELECT json FROM derived_claim
    WHERE rowid IN (SELECT rowid ${FILTERED} ${ORDER} LIMIT :limit OFFSET :offset) ${ORDER}`;
  return jsonColumn(db, sql, { ...filter, ...pageParameters(page) });
}

export function claimsOnCar(db: Database, roadMonth: number, car: Car): StoredClaim[] {
  return jsonColumn(db, `SELECT json FROM derived_claim WHERE roadMonth = ? AND car = ? ${ORDER}`, roadMonth, car);
}

export function claimSums(db: Database, filter: ClaimFilter & CarFilter): ClaimSums {
  const sql = `SELECT count(*) AS count, total(cents) AS cents, total(validCents) AS validCents,
    total(toPayCents) AS toPayCents ${FILTERED}`;
  return statement<ClaimSums>(db, sql).get(filter) as ClaimSums;
}

interface ClaimCount {
  claimant: string;
  verdict: Verdict;
  isAnswered: 0 | 1;
  count: number;
  /** Those with no answer that were received before the given day. */
  overdue: number;
}

export function claimCounts(db: Database, roadMonths: string, overdueBefore: Minute): ClaimCount[] {
  const sql = `SELECT claimant, verdict, isAnswered, count(*) AS count, sum(NOT isAnswered AND received < :overdueBefore) AS overdue
    FROM derived_claim WHERE +${OF_ROAD} GROUP BY claimant, verdict, isAnswered ORDER BY claimant`;
  return statement<ClaimCount>(db, sql).all({ roadMonths, overdueBefore });
}

/** For each claimant that has any: what it asks and has not deducted, and what is agreed and not yet paid. */
export function claimsOutstanding(
  db: Database,
  roadMonth: number,
): ({ party: string } & Record<'unansweredCents' | 'agreedCents', number>)[] {
  const sql = `SELECT claimant AS party, total(toPayCents) AS agreedCents,
    total(iif(isAnswered, 0, cents - (json ->> '$.claim.deductedCents'))) AS unansweredCents
    FROM derived_claim WHERE roadMonth = ? GROUP BY claimant HAVING agreedCents + unansweredCents > 0`;
  return statement<ReturnType<typeof claimsOutstanding>[number]>(db, sql).all(roadMonth);
}

/** The claims with no answer, totaled by the day on which they were received. */
export function unansweredByDay(db: Database, roadMonths: string): Record<'received' | 'count' | 'cents', number>[] {
  const sql = `SELECT received, count(*) AS count, total(cents) AS cents
    FROM derived_claim WHERE +${OF_ROAD} AND NOT isAnswered GROUP BY received`;
  return statement<ReturnType<typeof unansweredByDay>[number]>(db, sql).all({ roadMonths });
}
