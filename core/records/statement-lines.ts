// Statements are saved again, corrected and sent in other layouts, so one payment can be in several files.
import { compareText, groupBy } from '../common/lists.ts';
import type { PostedLine, StatementLine } from './facts.ts';
import { isBlankReference, mayBeSameReference } from './references.ts';
import { compareImported } from './sent.ts';

/** One payment, with all that its copies say about it. `cents` leaves out `penaltyCents`. */
export interface CountedLine extends StatementLine {
  /** The lines that show it, at most one in each file, in the order imported. */
  copies: [StatementLine, ...StatementLine[]];
  /** Set on a line that one of the ledger's own runs paid. */
  posted?: PostedLine;
}

/** What a line says beyond its payment. A blank or zero says nothing. */
function detailsOf(line: StatementLine): (string | number | null)[] {
  const hasSpan = Boolean(line.startHour || line.endHour);
  return [
    hasSpan ? `${line.startHour}-${line.endHour}` : null,
    line.loadedMiles || null,
    line.emptyMiles || null,
    line.penaltyCents || null,
    line.party,
  ];
}

function amountKey({ payer, month, type, hours, cents }: StatementLine): string {
  return [payer, month, type, hours, cents].join('|');
}

/** What a line pays for, leaving out its reference. */
export function paymentKey(line: StatementLine): string {
  return `${amountKey(line)}|${detailsOf(line).join('|')}`;
}

function lineKey(line: StatementLine): string {
  return `${paymentKey(line)}|${line.reference}`;
}

function mayBeSame(a: StatementLine, b: StatementLine): boolean {
  const others = detailsOf(b);
  return (
    detailsOf(a).every((detail, index) => detail === null || (others[index] ?? detail) === detail) &&
    mayBeSameReference(a.reference, b.reference)
  );
}

function detailCount(line: StatementLine): number {
  return detailsOf(line).filter((detail) => detail !== null).length + Number(!isBlankReference(line.reference));
}

/** The lines that say most come first, and their own text settles a tie, so the order of import never matters. */
function compareDetail(a: StatementLine, b: StatementLine): number {
  return detailCount(b) - detailCount(a) || compareText(lineKey(a), lineKey(b));
}

/** Sorts lines of one amount into payments. Each takes at most one line from a file. */
function paymentsOf(lines: readonly StatementLine[]): StatementLine[][] {
  const payments: StatementLine[][] = [];
  for (const identical of groupBy(lines.toSorted(compareDetail), lineKey).values()) {
    const [first] = identical as [StatementLine];
    const fitting = payments.filter((payment) => payment.every((other) => mayBeSame(first, other)));
    for (const [source, inFile] of groupBy(identical, (line) => line.source)) {
      const free = fitting.filter((payment) => payment.every((other) => other.source !== source));
      for (const [index, line] of inFile.entries()) {
        const payment = free[index] ?? [];
        if (payment.length === 0) for (const list of [payments, fitting]) list.push(payment);
        payment.push(line);
      }
    }
  }
  return payments;
}

function counted(payment: StatementLine[]): CountedLine {
  const [fullest] = payment as [StatementLine];
  const said = <Key extends keyof StatementLine>(key: Key): StatementLine[Key] =>
    payment.find((line) => line[key])?.[key] ?? fullest[key];
  const timed = payment.find((line) => line.startHour || line.endHour) ?? fullest;
  const penaltyCents = said('penaltyCents');
  return {
    ...fullest,
    cents: fullest.cents - penaltyCents,
    penaltyCents,
    startHour: timed.startHour,
    endHour: timed.endHour,
    loadedMiles: said('loadedMiles'),
    emptyMiles: said('emptyMiles'),
    party: said('party'),
    reference: (payment.find((line) => !isBlankReference(line.reference)) ?? fullest).reference,
    copies: payment.toSorted(compareImported) as CountedLine['copies'],
  };
}

/**
 * One car's payments. Identical lines in one file are separate payments. Across files, a line is a repeat when its
 * payer, month, type, hours and amount agree and nothing else tells it apart.
 */
export function countedLines(lines: readonly StatementLine[]): CountedLine[] {
  if (lines.length < 2) return lines.map((line) => counted([line]));
  return [...groupBy(lines, amountKey)]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([, sameAmount]) => paymentsOf(sameAmount).map(counted));
}

/**
 * The hire lines that another file may have corrected, or that may correct it: that file has other hire lines for the
 * same payer and month, under the same reference or none. They may equally be more trips, so all of them count.
 */
export function possibleCorrections(lines: readonly CountedLine[]): CountedLine[] {
  const hire = lines.filter((line) => line.type === 'hire' && line.cents >= 0 && !line.posted);
  if (new Set(hire.flatMap(({ copies }) => copies.map(({ source }) => source))).size < 2) return [];
  const mayCorrect = (a: CountedLine, b: CountedLine): boolean =>
    a.payer === b.payer &&
    a.month === b.month &&
    !a.copies.some(({ source }) => b.copies.some((copy) => copy.source === source)) &&
    mayBeSameReference(a.reference, b.reference);
  return hire.filter((line) => hire.some((other) => mayCorrect(line, other)));
}
