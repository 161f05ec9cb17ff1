// Relief that the replay earns and the official timeline lacks.
import { carName } from '../car.ts';
import type { Incident } from '../ddct/incidents.ts';
import { STEPS } from '../lcs/explain.ts';
import { AGEING_MINUTES, type Move } from '../lcs/moves.ts';
import { type Stretch, sideBySide } from '../liability/compare.ts';
import type { Transfer } from '../liability/timeline.ts';
import { groupBy } from '../lists.ts';
import { UNKNOWN_ROAD } from '../marks.ts';
import { formatDate, formatTime, MINUTES_PER_DAY, overlap, spellTime } from '../time.ts';
import { claimFor } from '../transfers/checks.ts';
import { reportingWindow } from '../transfers/rule5-edits.ts';
import { sentences } from '../words.ts';
import { type CarMonth, finding, spellStake } from './car-month.ts';
import type { Finding } from './finding.ts';
import { transferSubject } from './posted-transfers.ts';
import { misplacedIn, reclaimDeadline, type Shift, settleShift, shiftsOf } from './shifts.ts';

const NOT_YET_DUE = 'The feeds in the ledger end too soon to show whether Railinc has posted it.';

function spellRelief({ history }: CarMonth, transfer: Transfer, shift: Shift): string {
  const { rule, holder, responsible } = transfer;
  const to = responsible === UNKNOWN_ROAD ? 'a line-haul road that the ledger does not show' : responsible;
  return sentences(
    `${holder} has earned a Rule ${rule} transfer of ${carName(history.car)} to ${to}.`,
    transfer.earnedBy,
    `No posted transfer covers ${spellStake(shift)} of it this month.`,
  );
}

function rule5Remedy({ book }: CarMonth, transfer: Transfer, isOpen: boolean): string {
  const window = reportingWindow(transfer, book.reference);
  if (book.road !== transfer.holder) return `Expect ${transfer.holder} to report it by ${formatDate(window.end)}.`;
  if (!isOpen)
    return `The last day to report it was ${formatDate(window.end)}. Only a reclaim that the other road accepts can recover it now.`;
  return `Report it to Railinc as type ${transfer.type}, from ${formatDate(window.start)} to ${formatDate(window.end)}.`;
}

function unclaimedSwitch(carMonth: CarMonth, transfer: Transfer, shift: Shift): Finding[] {
  const { book, history, clocks } = carMonth;
  const deadline = reportingWindow(transfer, book.reference).end;
  const isOpen = !clocks.today.hasReached(deadline + 1);
  const claim = claimFor(history, transfer);
  const isPartlyPosted = history.official.transfers.some(
    (posted) => posted.holder === transfer.holder && overlap(posted, transfer),
  );
  // Another road's switch is known only from its interchanges, so what that road posted is taken as all that it earned.
  if (book.road !== transfer.holder && (shift.direction !== 'owe' || !isOpen || isPartlyPosted)) return [];
  if (claim && !isPartlyPosted && !clocks.feed.hasReached(claim.sentAt + MINUTES_PER_DAY)) return [];
  return [
    finding(history.car, {
      kind: 'rule5-unclaimed',
      subject: transferSubject(transfer),
      ...shift,
      unconfirmed: shift.unconfirmed || !isOpen || book.road !== transfer.holder,
      deadline,
      explanation: sentences(
        spellRelief(carMonth, transfer, shift),
        claim && `It was reported on ${formatDate(claim.sentAt)}.`,
      ),
      remedy: rule5Remedy(carMonth, transfer, isOpen),
      evidence: [...transfer.evidence, ...(claim ? [claim] : [])],
    }),
  ];
}

function missingTransfer(carMonth: CarMonth, transfer: Transfer, stretches: readonly Stretch[]): Finding[] {
  const { book, history, clocks } = carMonth;
  const misplaced = stretches
    .filter(({ first }) => first?.liable === transfer.holder && !first.transfer)
    .flatMap((stretch) => misplacedIn(stretch));
  return shiftsOf(carMonth, misplaced).flatMap((shift) => {
    if (transfer.rule === 5) return unclaimedSwitch(carMonth, transfer, shift);
    const isDue = clocks.feed.hasReached(transfer.start + MINUTES_PER_DAY);
    return finding(history.car, {
      kind: transfer.rule === 4 ? 'rule4-unclaimed' : 'rule15-missing',
      subject: transferSubject(transfer),
      ...shift,
      unconfirmed: shift.unconfirmed || !isDue || (transfer.rule === 4 && transfer.end === Infinity),
      deadline: shift.direction === 'recover' ? reclaimDeadline(book) : null,
      explanation: sentences(spellRelief(carMonth, transfer, shift), !isDue && NOT_YET_DUE),
      remedy: `Ask Railinc why no TRAIN28 was issued. ${settleShift(shift)}`,
      evidence: transfer.evidence,
    });
  });
}

function missingDdct(carMonth: CarMonth, incident: Incident, stretches: readonly Stretch[]): Finding[] {
  const { book, history, clocks } = carMonth;
  const byRoad = groupBy(stretches, ({ first }) => first?.liable);
  return [...byRoad].flatMap(([road, group]) => {
    const stay = group[0]?.second?.stay;
    const opening = stay?.openedBy as Move | null | undefined;
    if (!stay || !opening) return [];
    const isDue = clocks.feed.hasReached(stay.start + AGEING_MINUTES);
    return shiftsOf(
      carMonth,
      group.flatMap((stretch) => misplacedIn(stretch)),
    ).map((shift) =>
      finding(history.car, {
        kind: 'ddct-missing',
        subject: `${formatTime(incident.start)}.${road}`,
        ...shift,
        unconfirmed: shift.unconfirmed || !isDue,
        deadline: shift.direction === 'recover' ? reclaimDeadline(book) : null,
        explanation: sentences(
          `${carName(history.car)} has a Rule ${incident.rule} incident from ${spellTime(incident.start)}, and should be under ${stay.mark} from ${spellTime(stay.start)}.`,
          opening.code === 'G' && STEPS[opening.step][1],
          `The official record leaves ${road} liable for ${spellStake(shift)} of that this month.`,
          !isDue && NOT_YET_DUE,
        ),
        remedy: `Check the incident in DDCT, and ask Railinc why no gap record was issued. ${settleShift(shift)}`,
        evidence: [...incident.steps, ...opening.evidence],
      }),
    );
  });
}

export function reliefFindings(carMonth: CarMonth): Finding[] {
  const { book, history, replay } = carMonth;
  if (!replay || replay.earned.length + history.incidents.length === 0) return [];
  const causeOf = ({ start, first, second }: Stretch): Transfer | Incident | undefined => {
    if (!first || !second || first.liable === second.liable) return undefined;
    if (second.mark) return history.incidents.findLast((incident) => incident.start <= start + 1);
    return second.transfer?.earnedBy ? second.transfer : undefined;
  };
  return [...groupBy(sideBySide(history.official, replay.timeline, book.span), causeOf)].flatMap(
    ([cause, stretches]) => {
      if (!cause) return [];
      return 'steps' in cause ? missingDdct(carMonth, cause, stretches) : missingTransfer(carMonth, cause, stretches);
    },
  );
}
