import { compareText, groupBy } from '../common/lists.ts';
import type { StatementLine } from './facts.ts';

/** What a line pays for, leaving out its reference. */
export function paymentKey(line: StatementLine): string {
  const { payer, month, type, hours, cents, startHour, endHour, loadedMiles, emptyMiles } = line;
  return [payer, month, type, hours, cents, startHour, endHour, loadedMiles, emptyMiles].join('|');
}

function lineKey(line: StatementLine): string {
  return `${paymentKey(line)}|${line.reference}`;
}

/**
 * One car's statement lines without repeats. Identical lines count separately within one file, but are repeats across
 * files. So a line counts as many times as it appears in the file that has it most often.
 */
export function distinctStatementLines(lines: readonly StatementLine[]): StatementLine[] {
  if (lines.length < 2) return [...lines];
  const identical = groupBy(lines, lineKey);
  return [...identical]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([, copies]) => {
      const distinct: StatementLine[] = [];
      for (const inOneFile of groupBy(copies, (line) => line.source).values()) {
        distinct.push(...inOneFile.slice(distinct.length));
      }
      return distinct;
    });
}

/** The lines, and every repeat of them in another file. */
export function withRepeats(lines: readonly StatementLine[], all: readonly StatementLine[]): StatementLine[] {
  const keys = new Set(lines.map(lineKey));
  return all.filter((line) => keys.has(lineKey(line)));
}
