// Transfers that Railinc posted and that the evidence tells against.
import { carName } from '../car.ts';
import { periodEvidence } from '../liability/explain.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Transfer } from '../liability/timeline.ts';
import { spellException } from '../messages/codes.ts';
import { formatTime, hoursIn, overlap, spellTime } from '../time.ts';
import { type CheckedTransfer, editContext } from '../transfers/checks.ts';
import { type Edit, type EditFault, editFault } from '../transfers/edit-fault.ts';
import type { Contradiction } from '../transfers/rule4.ts';
import { isBridge } from '../transfers/rule5-road.ts';
import { visitDuring } from '../transfers/visits.ts';
import { sentences } from '../words.ts';
import { type CarMonth, finding, spellStake } from './car-month.ts';
import type { Finding } from './finding.ts';
import type { FindingKind } from './kinds.ts';
import { type Misplaced, misplacedBy, reclaimDeadline, settleShift, shiftsOf } from './shifts.ts';

const KINDS: Record<Edit, FindingKind> = {
  ineligible: 'rule5-ineligible',
  'outside-possession': 'rule5-outside-possession',
  'over-limit': 'rule5-over-limit',
  'wrong-road': 'rule5-wrong-road',
  'not-loaded': 'rule5-not-loaded',
  overlap: 'rule5-overlap',
  early: 'rule5-late',
  late: 'rule5-late',
};

export function transferSubject({ start, holder }: Transfer): string {
  return `${formatTime(start)}.${holder}`;
}

function against(
  carMonth: CarMonth,
  transfer: Transfer,
  kind: FindingKind,
  cause: Contradiction,
  doubt?: string,
): Finding[] {
  const { book, history } = carMonth;
  const { rule, type, holder, responsible, start, end } = transfer;
  // Between the switch road and the road that it names, the hours go back to the switch road, wherever the car was.
  const misplaced = misplacedBy(carMonth, cause.spans, holder, responsible);
  const direct = cause.spans
    .flatMap((span) => periodsWithin(history.official, span))
    .map((period): Misplaced => ({ ...period, charged: responsible, rightful: holder, unconfirmed: false }));
  const isParty = book.road === responsible || book.road === holder;
  const isHeldByResponsible = misplaced.length === 0 && isParty;
  const parties = isParty
    ? misplaced.filter(({ rightful }) => book.road === responsible || rightful === holder)
    : misplaced;
  const shifts = shiftsOf(carMonth, parties);
  const [idle] = shifts.length === 0 && (isHeldByResponsible || book.road === holder) ? shiftsOf(carMonth, direct) : [];
  return (idle ? [{ ...idle, direction: 'none' as const }] : shifts.slice(0, 1)).map((shift) =>
    finding(history.car, {
      kind,
      subject: `${transferSubject(transfer)}.${type}`,
      ...shift,
      counterparty: book.road === holder ? responsible : holder,
      unconfirmed: doubt !== undefined,
      deadline: shift.direction === 'recover' ? reclaimDeadline(book) : null,
      explanation: sentences(
        `${holder}'s Rule ${rule} transfer of ${carName(history.car)} to ${responsible} (type ${type}, from ${spellTime(start)}${end === Infinity ? '' : ` to ${spellTime(end)}`})`,
        `${cause.reason}. That is ${spellStake(shift)} this month.`,
        idle && `${book.road} pays the same for those hours with or without the transfer.`,
        doubt,
      ),
      remedy: idle
        ? 'Have the transfer deleted and reported again.'
        : `${rule === 5 && book.road !== holder ? `Ask ${holder} to delete the transfer and report it again. Failing that: ` : ''}${settleShift({ ...shift, counterparty: book.road === holder ? responsible : holder })}`,
      evidence: [...transfer.evidence, ...cause.evidence],
    }),
  );
}

/**
 * A transfer by a road that the ledger does not show with the car at all. Only the owner and the switch road hear of
 * all that road's interchanges; the responsible road hears of those that types 80 and 81 need.
 */
function absentHolder(carMonth: CarMonth, transfer: Transfer): EditFault[] {
  const { book, history } = carMonth;
  const context = editContext(history, book.reference);
  if (visitDuring(context.visits, transfer)) return [];
  const seesAll = book.road === history.equipment.owner || book.road === transfer.holder;
  const periods = periodsWithin(history.official, transfer).filter(({ stay, possession }) => {
    if (!stay.openedBy || stay.unconfirmed || possession === transfer.holder) return false;
    if (seesAll || possession === book.road) return true;
    return transfer.type <= 81 && !isBridge(possession, transfer, context);
  });
  const [first] = periods.filter((period) => hoursIn(period) > 0);
  if (!first) return [];
  const reason = `has no interchange to ${transfer.holder} behind it: the car was with ${first.possession}`;
  return [
    editFault(transfer, 'outside-possession', '51', reason, {
      spans: periods,
      evidence: periodEvidence({ ...first, transfer: null }),
    }),
  ];
}

const DOUBTS: Partial<Record<string, string>> = {
  '43': 'The payables here count a shared hour once, so money is due only if both transfers were paid.',
  '51': 'An advice may be missing from the ledger.',
  '03': 'The hours may well have been earned, and could have been reported later.',
};

function findingsOf(carMonth: CarMonth, { transfer, faults, contradiction }: CheckedTransfer): Finding[] {
  if (!overlap(transfer, carMonth.book.span)) return [];
  if (contradiction)
    return against(carMonth, transfer, transfer.rule === 4 ? 'rule4-ineligible' : 'rule15-denied', contradiction);
  if (transfer.rule !== 5) return [];
  return [...faults, ...absentHolder(carMonth, transfer)].flatMap((fault) => {
    const reason = `${fault.reason} (${fault.clause}; ${spellException(fault.code)})`;
    return against(carMonth, transfer, KINDS[fault.edit], { ...fault, reason }, DOUBTS[fault.code]);
  });
}

export function postedTransferFindings(carMonth: CarMonth): Finding[] {
  return carMonth.replay?.checked.flatMap((checked) => findingsOf(carMonth, checked)) ?? [];
}
