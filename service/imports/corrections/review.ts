import { type Car, carName } from '../../../core/common/car.ts';
import { formatMonth, type Month } from '../../../core/common/time.ts';
import type { SourceLine, StatementLine } from '../../../core/records/facts.ts';
import type { CountedLine } from '../../../core/records/statement-lines.ts';
import { carsWithFactsAfter } from '../../../db/imports/facts.ts';
import { monthsInSource } from '../../../db/imports/months.ts';
import { findSource } from '../../../db/imports/sources.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { Task } from '../../runtime/task.ts';
import type { ChangedLine, CorrectionReview, LineFigures, LineTotal } from '../types.ts';
import { type Change, earlierSources, passesOfficialHours, paymentsOf } from './changes.ts';
import { earlierFiles } from './warnings.ts';

const CHANGED_IN_REPLY = 1000;

const placeKey = ({ source, line }: SourceLine): string => `${source}:${line}`;

function figuresOf(payment: CountedLine | undefined): LineFigures | null {
  if (!payment) return null;
  const { line, hours, cents } = payment.copies[0];
  return { line, hours, cents };
}

/** Nothing says which line corrects which, so a car's lines are set side by side in the order of their files. */
function sideBySide({ at, before, after, officialHours }: Change): ChangedLine[] {
  return Array.from({ length: Math.max(before.length, after.length) }, (_, index) => ({
    car: carName(at.car),
    payer: at.payer,
    month: formatMonth(at.month),
    officialHours,
    before: figuresOf(before[index]),
    after: figuresOf(after[index]),
  }));
}

/** Compares the new files that may be corrections with the files that they may correct. Null if there are none. */
export async function reviewOf(
  ledger: Ledger,
  importId: number,
  all: readonly Change[],
  task: Task,
): Promise<CorrectionReview | null> {
  const { db } = ledger;
  const passing = all.filter(passesOfficialHours);
  const earlier = earlierFiles(db, passing);
  if (!earlier[0]) return null;
  const oldSources = new Set(earlier.map(({ source }) => source));
  const newSources = new Set(passing.map(({ at }) => at.source));
  const changes = all.filter(
    (change) => newSources.has(change.at.source) && earlierSources(change).some((source) => oldSources.has(source)),
  );
  const placesOf = (side: 'before' | 'after'): Set<string> =>
    new Set(changes.flatMap((change) => change[side].map(({ copies }) => placeKey(copies[0]))));
  const [before, after] = [placesOf('before'), placesOf('after')];

  const none = (): LineTotal => ({ count: 0, cents: 0 });
  const totals = { added: none(), repeated: none(), before: none(), after: none(), missing: none() };
  const partOf = (copies: readonly [StatementLine, ...StatementLine[]]): LineTotal | null => {
    const [first] = copies;
    if (after.has(placeKey(first))) return totals.after;
    if (before.has(placeKey(first))) return totals.before;
    if (newSources.has(first.source)) return totals.added;
    if (copies.some(({ source }) => newSources.has(source))) return totals.repeated;
    return copies.every(({ source }) => oldSources.has(source)) ? totals.missing : null;
  };
  const months = new Set([...oldSources, ...newSources].flatMap((source) => monthsInSource(db, source)));
  const cars = [...new Set(carsWithFactsAfter(db, earlier[0].source - 1))];
  const carMonths = [...months].flatMap((month) => cars.map((car): [Car, Month] => [car, month]));
  for await (const payments of paymentsOf(ledger, carMonths, task)) {
    for (const { copies } of payments) {
      const total = partOf(copies);
      if (!total) continue;
      total.count += 1;
      total.cents += copies[0].cents;
    }
  }

  const changed = changes.flatMap(sideBySide);
  return {
    files: [...newSources].map((source) => findSource(db, source)?.name ?? ''),
    earlier: earlier.map(({ source: _, ...file }) => file),
    canReplace: earlier.every((file) => file.importId !== importId),
    ...totals,
    changed: changed.slice(0, CHANGED_IN_REPLY),
    changedCount: changed.length,
  };
}
