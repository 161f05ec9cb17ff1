// A road month's hire and findings, in the groups that Trends charts.
import type { StatementCause } from '../../core/findings/finding.ts';
import { type Database, statement } from '../file/database.ts';
import { FINDING_SUMS, type FindingSum } from './findings.ts';
import { everyLine } from './hire.ts';
import { HireColumns } from './hire-columns.ts';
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

const NO_COST = {
  cars: 0,
  ratedCars: 0,
  unpricedCars: 0,
  milesUnknownCars: 0,
  hours: 0,
  cents: 0,
  unconfirmedCents: 0,
};

type CostSums = Record<'owners' | 'connections', CostSum[]>;

function sumsByKey(): [sumOf: (key: string) => CostSum, used: () => CostSum[]] {
  const sums = new Map<string, CostSum>();
  return [
    (key) => sums.get(key) ?? (sums.set(key, { key, ...NO_COST }).get(key) as CostSum),
    () => [...sums.values()].filter(({ cars }) => cars > 0),
  ];
}

/** A car counts under its owner, and under each of its connections. */
function addCosts(db: Database, { roadMonth, closing }: PayableLines): CostSums {
  const columns = new HireColumns(db, everyLine(roadMonth, closing, 'payables'));
  const [[ofOwner, owners], [ofConnection, connections]] = [sumsByKey(), sumsByKey()];
  const ownerSums = columns.words('party').map(ofOwner);
  const connectionSums = columns.words('connections').map((words) => words.trim().split(' ').map(ofConnection));
  const names = ['party', 'connections', 'shares', 'isDue', 'cents', 'unpriced', 'milesUnknown'] as const;
  const { party, connections: places, shares, isDue, cents, unpriced, milesUnknown } = columns.each(names);
  const addCar = (total: CostSum, line: number): void => {
    total.cars += 1;
    total.ratedCars += Number(!Number.isNaN(cents[line]));
    total.unpricedCars += unpriced[line] as number;
    total.milesUnknownCars += milesUnknown[line] as number;
  };
  const addShare = (total: CostSum, at: number): void => {
    total.hours += shares[at] as number;
    total.cents += shares[at + 1] as number;
    total.unconfirmedCents += shares[at + 2] as number;
  };
  for (let [line, at] = [0, 0]; line < party.length; line += 1) {
    const owner = ownerSums[party[line] as number] as CostSum;
    if (isDue[line]) addCar(owner, line);
    for (const connection of connectionSums[places[line] as number] as CostSum[]) {
      if (isDue[line]) {
        addCar(connection, line);
        addShare(connection, at);
        addShare(owner, at);
      }
      at += 3;
    }
  }
  return { owners: owners(), connections: connections() };
}

export function costSums(db: Database, { roadMonth, closing }: PayableLines): CostSums {
  const lines = { roadMonth, closing };
  return cachedTotal(db, roadMonth, 'hire', JSON.stringify({ trends: lines }), () => addCosts(db, lines));
}

export type PlacedSum = FindingSum & { cause: StatementCause | null; splc: string | null };

/** Ignores shared hours. */
export function findingSumsByPlace(db: Database, roadMonth: number): PlacedSum[] {
  const sql = `SELECT kind, cause, splc, direction, state, unconfirmed, NULL AS counterparty, 0 AS inDraft, NULL AS deadline,
    ${FINDING_SUMS} FROM derived_finding WHERE roadMonth = ? GROUP BY kind, cause, splc, direction, state, unconfirmed`;
  return statement<PlacedSum>(db, sql).all(roadMonth);
}
