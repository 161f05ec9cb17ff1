// Claims arrive as rows of the claims table, and as reclaim lines by which another road has already taken the money.

import type { ReceivedClaim } from '../claims/claim.ts';
import { carName } from '../common/car.ts';
import { compareText, groupBy } from '../common/lists.ts';
import { formatMonth, MINUTES_PER_HOUR, type Minute, type Span } from '../common/time.ts';
import type { CarMonth } from '../findings/car-month.ts';
import { isBlankReference, mayBeSameReference, normalizedReference } from '../records/references.ts';
import type { CountedLine } from '../records/statement-lines.ts';

/** The day on which a file was imported, or on which a run was posted. */
export type DayOfSource = (source: number) => Minute;

export function compareReceived(a: ReceivedClaim, b: ReceivedClaim): number {
  return a.received - b.received || compareText(a.reference, b.reference) || compareText(a.id, b.id);
}

function idOf({ roadMonth, history }: CarMonth, claimant: string, subject: string): string {
  return [roadMonth.road, formatMonth(roadMonth.month), carName(history.car).replace(' ', ''), claimant, subject].join(
    '/',
  );
}

/** The hours that a row or a line names, if it names any. */
export function namedSpan(
  { roadMonth }: CarMonth,
  { startHour, endHour }: Pick<CountedLine, 'startHour' | 'endHour'>,
): Span | null {
  if (startHour === null || endHour === null || startHour === endHour) return null;
  const at = (hour: number): Minute => roadMonth.span.start + hour * MINUTES_PER_HOUR;
  return { start: at(startHour), end: at(endHour) };
}

function lettersOf(carMonth: CarMonth): ReceivedClaim[] {
  const { roadMonth, history } = carMonth;
  return history.facts.claimed
    .filter((row) => row.road === roadMonth.road && row.month === roadMonth.month)
    .map((row) => {
      const { claimant, road, car, month, hours, cents, reference, received, source, line } = row;
      const subject = `letter.${row.startHour ?? ''}.${normalizedReference(reference)}`;
      const type = row.type ?? (claimant === history.equipment.owner ? 'claim' : 'reclaim');
      // biome-ignore format: one claim
      return {
        id: idOf(carMonth, claimant, subject), type, claimant, road, car, month, hours, cents, reference, received,
        span: namedSpan(carMonth, row), deductedCents: 0, lines: [{ source, line }],
      };
    });
}

/** The reclaim lines that take money from the road, less those that the payer has reversed. */
function deductionsOf(carMonth: CarMonth, dayOf: DayOfSource): ReceivedClaim[] {
  const { road, month } = carMonth.roadMonth;
  const { car, statementLines, equipment } = carMonth.history;
  const lines = statementLines
    .filter((line) => line.type === 'reclaim' && line.month === month)
    .filter(({ payer, party }) => payer !== road && (party ?? equipment.owner) === road)
    .map((line) => ({ ...line, received: Math.min(...line.copies.map(({ source }) => dayOf(source))) }))
    .sort((a, b) => a.received - b.received || compareText(a.reference, b.reference));
  const reversals = lines.filter(({ cents, posted }) => cents > 0 && !posted);
  const isReversed = (line: CountedLine): boolean => {
    const place = reversals.findIndex(
      (other) =>
        other.payer === line.payer &&
        other.cents === -line.cents &&
        mayBeSameReference(other.reference, line.reference),
    );
    return place >= 0 && reversals.splice(place, 1).length > 0;
  };
  // A later copy of a line may add its reference, so the id leaves that out and numbers the lines that are alike.
  const alike = groupBy(
    lines.filter(({ cents }) => cents < 0),
    ({ payer, hours, cents }) => idOf(carMonth, payer, `line.${Math.abs(hours)}.${-cents}`),
  );
  return [...alike].flatMap(([id, same]) =>
    same
      // biome-ignore format: one claim
      .map((line, index): [CountedLine, ReceivedClaim] => [
      line,
      {
        id: `${id}.${index + 1}`,
        type: 'reclaim',
        claimant: line.payer,
        road,
        car,
        month,
        hours: Math.abs(line.hours),
        cents: -line.cents,
        reference: line.reference,
        received: line.received,
        span: namedSpan(carMonth, line),
        deductedCents: -line.cents,
        lines: line.copies.map(({ source, line }) => ({ source, line })),
      },
    ])
      .reverse()
      .flatMap(([line, claim]) => (isReversed(line) ? [] : claim)),
  );
}

function sharesReference(a: ReceivedClaim, b: ReceivedClaim): boolean {
  return ![a, b].some(({ reference }) => isBlankReference(reference)) && mayBeSameReference(a.reference, b.reference);
}

/** The signs that a line is the deduction of a letter, surest first. A statement often has its own reference. */
const SIGNS: ((letter: ReceivedClaim, line: ReceivedClaim) => boolean)[] = [
  (letter, line) => sharesReference(letter, line) && line.cents === letter.cents,
  sharesReference,
  (letter, line) => line.cents === letter.cents,
  (letter, line) => line.cents < letter.cents && (isBlankReference(line.reference) || line.hours === letter.hours),
];

/** One car's claims on the road for the month, in the order received. A letter and its deduction are one claim. */
export function receivedClaims(carMonth: CarMonth, dayOf: DayOfSource): ReceivedClaim[] {
  const letters = lettersOf(carMonth).sort(compareReceived);
  const deductions = new Set(deductionsOf(carMonth, dayOf).sort(compareReceived));
  const isAnswered = ({ id }: ReceivedClaim): boolean => carMonth.answers.some(({ claim }) => claim.id === id);
  // Money that an answer did not cover must come up in the queue, so it stays a claim of its own.
  const staysCovered = (letter: ReceivedClaim, line: ReceivedClaim): boolean =>
    isAnswered(line)
      ? !isAnswered(letter) && line.cents >= letter.cents
      : !isAnswered(letter) || line.cents <= letter.cents;
  for (const isSign of SIGNS) {
    for (const line of deductions) {
      const letter = letters.find(
        (one) =>
          one.type === 'reclaim' &&
          one.claimant === line.claimant &&
          (one.deductedCents === 0 || one.deductedCents + line.cents <= one.cents) &&
          staysCovered(one, line) &&
          isSign(one, line),
      );
      if (!letter) continue;
      deductions.delete(line);
      letter.deductedCents += line.cents;
      letter.lines.push(...line.lines);
      letter.span ??= line.cents === letter.cents ? line.span : null;
      if (line.cents > letter.cents)
        Object.assign(letter, { cents: line.cents, hours: Math.max(letter.hours, line.hours) });
      // The answer to a deduction stands when its letter is entered later.
      if (isAnswered(line)) letter.id = line.id;
    }
  }
  return [...letters, ...deductions].sort(compareReceived);
}
