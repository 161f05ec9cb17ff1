// What a posted transfer that should not stand means to one road.
import { carName } from '../car.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Transfer } from '../liability/timeline.ts';
import { formatTime, type Span, spellTime } from '../time.ts';
import type { Contradiction } from '../transfers/verdicts.ts';
import { sentences } from '../words.ts';
import { type CarMonth, finding, spellStake } from './car-month.ts';
import type { Finding } from './finding.ts';
import type { FindingKind } from './kinds.ts';
import { misplacedBy, reclaimDeadline, type Shift, settleShift, shiftsOf } from './shifts.ts';

interface NotedShift {
  shift: Shift;
  note?: string;
}

export function transferSubject({ start, holder }: Transfer): string {
  return `${formatTime(start)}.${holder}`;
}

/** What the contradicted hours mean to the book's road, and a sentence where that needs one. */
function stakeIn(carMonth: CarMonth, transfer: Transfer, spans: Span[]): NotedShift | null {
  const { book } = carMonth;
  const { holder, responsible } = transfer;
  const misplaced = misplacedBy(carMonth, spans, holder, responsible);
  const [shift] = shiftsOf(carMonth, misplaced).sort(
    (a, b) => Number(a.direction === 'none') - Number(b.direction === 'none'),
  );
  if (shift && !(book.road === holder && shift.direction === 'none')) return { shift };
  if (book.road !== holder) return null;
  // The road that was charged turns to the holder, wherever the car was.
  const [passed] = shiftsOf(
    carMonth,
    misplaced.map((hours) => ({ ...hours, rightful: holder })),
  );
  if (!passed) return null;
  const note = `${misplaced[0]?.rightful} was liable for those hours, and pays them once the transfer is put right.`;
  return { shift: { ...passed, unconfirmed: true }, note };
}

/** The hours as the holder and the responsible road see them when the transfer changes nobody's payment. */
function idleStake(carMonth: CarMonth, { holder, responsible }: Transfer, spans: Span[]): NotedShift | null {
  const { book, history } = carMonth;
  if (book.road !== holder && book.road !== responsible) return null;
  const periods = spans.flatMap((span) => periodsWithin(history.official, span));
  const [shift] = shiftsOf(
    carMonth,
    periods.map((period) => ({ ...period, charged: responsible, rightful: holder, unconfirmed: false })),
  );
  const note = `${book.road} pays the same for those hours with or without the transfer.`;
  return shift ? { shift: { ...shift, direction: 'none' }, note } : null;
}

function remedyFor(road: string, { rule, holder }: Transfer, shift: Shift): string {
  const correction =
    rule !== 5
      ? rule === 15 && road === holder
        ? 'Delete the offer.'
        : 'Ask Railinc to delete the transfer.'
      : road === holder
        ? 'Delete the transfer, and report what was earned.'
        : `Ask ${holder} to delete the transfer, and report what was earned.`;
  return sentences(correction, shift.direction !== 'none' && `Failing that: ${settleShift(shift)}`);
}

export function against(carMonth: CarMonth, transfer: Transfer, kind: FindingKind, cause: Contradiction): Finding[] {
  const { book, history } = carMonth;
  const { rule, type, holder, responsible, start, end } = transfer;
  // Where a DDCT period or another transfer comes first, this one charges nobody. An overlap is about just those hours.
  const charged = cause.spans
    .flatMap((span) => periodsWithin(history.official, span))
    .filter((period) => period.transfer === transfer || kind === 'rule5-overlap');
  const stake = stakeIn(carMonth, transfer, charged) ?? idleStake(carMonth, transfer, cause.spans);
  if (!stake) return [];
  const facesResponsible = stake.shift.direction === 'owe' || book.road === holder;
  const shift = { ...stake.shift, counterparty: facesResponsible ? responsible : holder };
  const until = end === Infinity ? '' : ` to ${spellTime(end)}`;
  return [
    finding(history.car, {
      kind,
      subject: `${transferSubject(transfer)}.${type}`,
      ...shift,
      unconfirmed: shift.unconfirmed || cause.doubt !== undefined,
      deadline: reclaimDeadline(book, shift),
      explanation: sentences(
        `${holder}'s Rule ${rule} transfer of ${carName(history.car)} to ${responsible} (type ${type}, from ${spellTime(start)}${until})`,
        `${cause.reason}. That is ${spellStake(shift)} this month.`,
        stake.note,
        cause.doubt,
      ),
      remedy: remedyFor(book.road, transfer, shift),
      evidence: [...transfer.evidence, ...cause.evidence],
    }),
  ];
}
