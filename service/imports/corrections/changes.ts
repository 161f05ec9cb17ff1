// Finds the statement lines of an import that may correct those of an earlier file.
import type { Car } from '../../../core/common/car.ts';
import { groupBy, sum } from '../../../core/common/lists.ts';
import type { Month } from '../../../core/common/time.ts';
import { monthHire } from '../../../core/hire/hire.ts';
import { carHistory } from '../../../core/history/car-history.ts';
import type { StatementLine } from '../../../core/records/facts.ts';
import { compareImported } from '../../../core/records/sent.ts';
import { type CountedLine, countedLines, possibleCorrections } from '../../../core/records/statement-lines.ts';
import { sortFacts } from '../../../core/tables/sort-facts.ts';
import { factsOfCar, findMonthRecords, readMonthRecords } from '../../../db/imports/facts.ts';
import { carsPaidAgain } from '../../../db/imports/months.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { Task } from '../../runtime/task.ts';

const CARS_PER_BATCH = 1000;

/** One new file's hire lines for a payer, car and month, and the earlier lines that they may correct. */
export interface Change {
  /** The first of the new lines. */
  at: StatementLine;
  before: CountedLine[];
  after: CountedLine[];
  /** What all the files pay together, and what the official record gives. */
  paidHours: number;
  officialHours: number;
}

export function passesOfficialHours({ paidHours, officialHours }: Change): boolean {
  return paidHours > officialHours;
}

/** The files before the new one that hold the earlier lines. */
export function earlierSources({ at, before }: Change): number[] {
  const sources = before.flatMap(({ copies }) => copies.map(({ source }) => source));
  return [...new Set(sources)].filter((source) => source < at.source);
}

/** The payments of each car and month in turn, in the order imported. */
export async function* paymentsOf(
  { db }: Ledger,
  carMonths: readonly [Car, Month][],
  task: Task,
): AsyncGenerator<CountedLine[]> {
  for (let done = 0; done < carMonths.length; done += CARS_PER_BATCH) {
    await task.step({ stage: 'filing', label: 'statement lines', done, total: carMonths.length });
    const stored = findMonthRecords(
      db,
      carMonths.slice(done, done + CARS_PER_BATCH).map(([car, month]) => ({ car, month })),
    );
    for (const facts of stored.map(readMonthRecords(db, stored))) {
      const lines = countedLines(facts.filter((fact) => fact.kind === 'statement'));
      yield lines.sort((a, b) => compareImported(a.copies[0], b.copies[0]));
    }
  }
}

/** `lines` are one payer's for one car and month. */
function changesIn(ledger: Ledger, lines: readonly CountedLine[], firstSource: number): Change[] {
  const suspects = possibleCorrections(lines);
  const sourceOf = (line: CountedLine): number => line.copies[0].source;
  const isPair = (a: CountedLine, b: CountedLine): boolean => possibleCorrections([a, b]).length > 0;
  const fresh = suspects.filter((line) => sourceOf(line) >= firstSource);
  return [...groupBy(fresh, sourceOf)].flatMap(([source, inFile]) => {
    const before = suspects.filter((old) => sourceOf(old) < source && inFile.some((line) => isPair(old, line)));
    const after = inFile.filter((line) => before.some((old) => isPair(old, line)));
    const at = after[0]?.copies[0];
    if (!at) return [];
    const reference = ledger.reference();
    const history = carHistory(at.car, sortFacts(factsOfCar(ledger.db, at.car, at.month)), reference);
    const hire = monthHire(history, history.official, at.month, reference).find(({ payer }) => payer === at.payer);
    const paidHours = sum(hire?.statementLines ?? [], ({ hours }) => hours);
    return [{ at, before, after, paidHours, officialHours: hire?.hours ?? 0 }];
  });
}

/**
 * The changes that the statement files from `firstSource` on may make. Call it once all the import's files are in the
 * ledger, so that it does not matter which of them came first.
 */
export async function findChanges(ledger: Ledger, firstSource: number, task: Task): Promise<Change[]> {
  const changes: Change[] = [];
  for await (const payments of paymentsOf(ledger, carsPaidAgain(ledger.db, firstSource), task)) {
    for (const lines of groupBy(payments, ({ payer }) => payer).values())
      changes.push(...changesIn(ledger, lines, firstSource));
  }
  return changes.sort((a, b) => compareImported(a.at, b.at));
}
