import { isDeepStrictEqual } from 'node:util';
import { findClosing } from '../../db/decisions/closings.ts';
import { type Database, snapshot, transaction } from '../../db/file/database.ts';
import { everyLine, SIDES } from '../../db/results/hire.ts';
import { matchingMarkRows } from '../../db/results/hire-totals.ts';
import { saveAsOf } from '../../db/results/recompute-at.ts';
import {
  addRoadMonth,
  findRoadMonth,
  type RoadMonthName,
  type StoredRoadMonth,
  stalenessOf,
} from '../../db/results/road-months.ts';
import { costSums } from '../../db/results/trends.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { compute } from './compute.ts';
import { reclaimChanged } from './kept-findings.ts';
import { writtenOffCredits } from './reclaim-state.ts';
import { workFor } from './stale-cars.ts';

type Use<RoadMonths, Result> = (roadMonths: RoadMonths) => Result | Promise<Result>;

/** These add little to computing a month, but twelve at once would hold up a year's first page for seconds. */
function cacheForRanges(db: Database, roadMonth: StoredRoadMonth): void {
  const closing = findClosing(db, roadMonth)?.id ?? null;
  for (const side of SIDES) matchingMarkRows(db, everyLine(roadMonth.id, closing, side));
  costSums(db, { roadMonth: roadMonth.id, closing });
}

/** Brings road months up to date, or computes them for the first time, in one pass over the cars. */
export function freshRoadMonths(
  ledger: Ledger,
  names: readonly RoadMonthName[],
  task: Task,
): Promise<StoredRoadMonth[]> {
  const { db } = ledger;
  return transaction(db, async () => {
    const asOf = ledger.asOf();
    const roadMonths = names.map((name) => findRoadMonth(db, name) ?? addRoadMonth(db, name));
    const work = roadMonths.flatMap((roadMonth) => workFor(ledger, roadMonth, asOf));
    if (work.length === 0) return roadMonths;
    const months = work.map(({ roadMonth }) => roadMonth.month);
    const creditsBefore = writtenOffCredits(db, months);
    await compute(ledger, work, asOf, task);
    for (const { roadMonth } of work) saveAsOf(db, roadMonth.id, asOf);
    // What is written off of each item bears on its car's findings, and follows from what all the items were credited.
    const changed = [...writtenOffCredits(db, months)].filter(
      ([number, credits]) => !isDeepStrictEqual(credits, creditsBefore.get(number)),
    );
    for (const [number] of changed) reclaimChanged(db, number);
    if (changed.length > 0) await freshRoadMonths(ledger, names, task);
    for (const { roadMonth } of work) cacheForRanges(db, roadMonth);
    return roadMonths;
  });
}

/** Reads from road months, which are first brought up to date. */
export async function withRoadMonths<Result>(
  ledger: Ledger,
  names: readonly RoadMonthName[],
  task: Task,
  read: Use<StoredRoadMonth[], Result>,
): Promise<Result> {
  const { db } = ledger;
  // Another program's import can invalidate a road month between the two steps.
  for (let attempt = 0; attempt < 2; attempt += 1) {
    const found = await snapshot(db, async () => {
      const asOf = ledger.asOf();
      const roadMonths = names.flatMap((name) => findRoadMonth(db, name) ?? []);
      const areFresh =
        roadMonths.length === names.length &&
        roadMonths.every((roadMonth) => stalenessOf(db, roadMonth, asOf) === 'none');
      return areFresh && { result: await read(roadMonths) };
    });
    if (found) return found.result;
    await freshRoadMonths(ledger, names, task);
  }
  return transaction(db, async () => read(await freshRoadMonths(ledger, names, task)));
}

export function withRoadMonth<Result>(
  ledger: Ledger,
  name: RoadMonthName,
  task: Task,
  read: Use<StoredRoadMonth, Result>,
): Promise<Result> {
  return withRoadMonths(ledger, [name], task, ([roadMonth]) => read(roadMonth as StoredRoadMonth));
}

/** Acts on an up-to-date road month, with no other program writing in between. */
export function changeRoadMonth<Result>(
  ledger: Ledger,
  name: RoadMonthName,
  task: Task,
  act: Use<StoredRoadMonth, Result>,
): Promise<Result> {
  return transaction(ledger.db, () => withRoadMonth(ledger, name, task, act));
}
