import { groupBy, sum } from '../common/lists.ts';
import { type CountedLine, paymentKey } from '../records/statement-lines.ts';

/** A hire line that was paid more than once. */
export interface Duplicate {
  /** Every line that pays for the same thing. */
  copies: CountedLine[];
  /** Those among them that are too many. */
  extra: CountedLine[];
}

/**
 * Finds lines that pay for the same thing, ignoring their references. Two trips of equal length look alike, and an
 * adjustment may have reversed a duplicate. So a line is extra only if removing it brings the statement closer to what
 * is due, or if it names the same hours of the month and nothing was adjusted.
 */
export function findDuplicates(
  lines: readonly CountedLine[],
  due: { hours: number; cents: number | null },
): Duplicate[] {
  if (lines.length < 2) return [];
  const isAdjusted = lines.some((line) => line.type === 'adjustment' || line.cents < 0);
  let excessHours = sum(lines, (line) => line.hours) - due.hours;
  let excessCents = sum(lines, (line) => line.cents) - (due.cents ?? Infinity);
  const isExtra = (line: CountedLine): boolean => {
    if (line.startHour !== null && line.endHour !== null && !isAdjusted) return true;
    return line.hours > 0 ? line.hours < 2 * excessHours : line.cents < 2 * excessCents;
  };
  const payments = lines.filter(
    (line) => line.type === 'hire' && !line.posted && line.hours >= 0 && line.cents >= 0 && line.hours + line.cents > 0,
  );
  const duplicates: Duplicate[] = [];
  for (const copies of groupBy(payments, paymentKey).values()) {
    const extra: CountedLine[] = [];
    for (const line of copies.slice(1)) {
      if (!isExtra(line)) break;
      extra.push(line);
      excessHours -= line.hours;
      excessCents -= line.cents;
    }
    if (extra.length > 0) duplicates.push({ copies, extra });
  }
  return duplicates;
}
